import { createRequire } from 'node:module';
import { join } from 'node:path';
import base from '../../.config/tsdown.mjs';
import { layerSources, shippedPath } from '../tools/tsdown.config.mjs';

/** `emitDtsOnly` still writes an index.cjs, which would overwrite the bundle if it came last. */
const declarationsOnly = {
  name: 'declarations-only',
  generateBundle(_options, files) {
    for (const name of Object.keys(files)) if (name.startsWith('index.cjs')) delete files[name];
  },
};

const LOAD_COMPILED = JSON.stringify(join(import.meta.dirname, 'src/start/load-compiled.ts'));
const NAMES = Object.keys(createRequire(import.meta.url)('@testwire/tools')).join(', ');

/**
 * The entries for Node itself, which run index.cjs from compiled code. The manifest gives them only
 * to a loader that knows both `node-addons` and `module-sync`. Of the bundlers that is Bun's, which
 * follows the plain `require` in each. The manifest repeats the plain entries under `node-addons`,
 * since jest 29 does not leave a condition that it has entered.
 */
const COMPILED_ENTRIES = {
  esm: `
    import { createRequire } from 'node:module';
    import { loadCompiled } from ${LOAD_COMPILED};
    function loadBeside(entry) {
      const file = entry.replace(/compiled.mjs$/, 'index.cjs');
      const load = createRequire(entry);
      return loadCompiled(file, load) ?? load(file);
    }
    const entry = process.getBuiltinModule('node:url').fileURLToPath(import.meta.url);
    const isBundled = !/[\\\\/]compiled\\.mjs$/.test(entry);
    export const { ${NAMES} } = isBundled ? require('./index.cjs') : loadBeside(entry);`,
  // Node finds the names of the exports by following the last assignment.
  cjs: `
    import { loadCompiled } from ${LOAD_COMPILED};
    const isBundled = !/[\\\\/]compiled\\.cjs$/.test(module.filename);
    const compiled = !isBundled && loadCompiled(module.filename.replace(/compiled.cjs$/, 'index.cjs'), require);
    if (compiled) module.exports = compiled;
    else module.exports = require('./index.cjs');`,
};

const compiledEntry = (format) => ({
  ...base,
  entry: { compiled: 'src/start/load-compiled.ts' },
  format: [format],
  dts: false,
  clean: false,
  sourcemap: false,
  inputOptions: { ...base.inputOptions, input: { compiled: 'compiled-entry' } },
  outputOptions: { ...base.outputOptions, polyfillRequire: false },
  plugins: [
    {
      name: 'compiled-entry',
      resolveId(id) {
        if (id === './index.cjs') return { id, external: true };
        return id === 'compiled-entry' ? id : null;
      },
      load: (id) => (id === 'compiled-entry' ? COMPILED_ENTRIES[format] : null),
    },
  ],
});

export default [
  // One file starts faster than a module for each layer, so the library entry holds them all.
  {
    ...base,
    dts: false,
    deps: { alwaysBundle: [/^@testwire\//], onlyBundle: false },
    plugins: [layerSources, ...base.plugins],
    // Strict, since index.cjs also stands in for index.mjs.
    outputOptions: { ...base.outputOptions, strict: true, sourcemapPathTransform: shippedPath },
  },
  compiledEntry('esm'),
  compiledEntry('cjs'),
  // Its types stay those of the layers, so that `EventMap` is one interface for everyone.
  { ...base, dts: { ...base.dts, emitDtsOnly: true }, plugins: [declarationsOnly], clean: false },
  // CommonJS starts faster, and shares its layers with the formatters, which `require` loads.
  {
    ...base,
    entry: { cli: 'src/cli/main.ts' },
    format: ['cjs'],
    dts: false,
    clean: false,
    // What the commands share with the entry stays in it, since each further file slows the start.
    inputOptions: { ...base.inputOptions, preserveEntrySignatures: 'allow-extension' },
  },
  // `--watch` loads it into each test program, so it shares no chunk with the command.
  { ...base, entry: ['src/cli/watch/load-recorder.ts'], format: ['cjs'], dts: false, clean: false },
];
