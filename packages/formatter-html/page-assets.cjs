// Bundles src/page whenever it is loaded, so a test of the sources never gets a stale page.
// The build puts what it exports in its place: see tsdown.config.mjs.
const { createHash } = require('node:crypto');
const { join } = require('node:path');
const { buildSync } = require('esbuild');

function bundle(entry) {
  const { outputFiles } = buildSync({
    entryPoints: [join(__dirname, 'src/page', entry)],
    bundle: true,
    minify: true,
    write: false,
    // It is in a part of failure-view that the page does not use, and so does not get.
    logOverride: { 'empty-import-meta': 'silent' },
    target: ['chrome123', 'firefox120', 'safari17.5'],
  });
  const { text } = outputFiles[0];
  return { text, hash: `sha256-${createHash('sha256').update(text).digest('base64')}` };
}

exports.script = bundle('main.ts');
exports.styles = bundle('styles/index.css');
