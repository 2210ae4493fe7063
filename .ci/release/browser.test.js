import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { RUNS_IN_BROWSER } from '../layers.mjs';
import { exampleOf, PACKAGES, Project } from './project.js';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

test('the README examples of the portable packages print the same in Chromium as in Node', async () => {
  const project = new Project();
  const scripts = [];
  for (const name of RUNS_IN_BROWSER) {
    const manifest = PACKAGES.find((candidate) => candidate.name === `@testwire/${name}`);
    const stdin = { contents: exampleOf(manifest), resolveDir: manifest.folder };
    const { outputFiles } = await build({ stdin, bundle: true, platform: 'browser', write: false });
    scripts.push(outputFiles[0].text);
  }
  // Object ids and times differ from run to run.
  const program = `const [printed, print] = [[], console.log];
    console.log = (...values) => printed.push(JSON.stringify(values).replace(/\\d{4,}(\\.\\d+)?|(?<=[a-z]-)\\d+/g, 'N'));
    ${scripts.join('\n')}
    const report = encodeURIComponent(printed.join('\\n'));
    if (globalThis.document) document.body.textContent = report; else print(report);`;
  project.write('program.js', program);
  project.write(
    'page.html',
    '<meta charset="utf-8"><body><script src="program.js"></script></body>',
  );

  const url = pathToFileURL(join(project.folder, 'page.html')).href;
  const page = await project.run(process.env.CHROMIUM ?? 'chromium', [
    ...FLAGS,
    `--user-data-dir=${project.folder}/profile`,
    '--dump-dom',
    url,
  ]);
  const inNode = decodeURIComponent((await project.run('node', ['program.js'])).trim());
  assert.ok(inNode.split('\n').length >= RUNS_IN_BROWSER.length);
  assert.equal(decodeURIComponent(/<body>(.*)<\/body>/s.exec(page)[1]), inNode);
});
