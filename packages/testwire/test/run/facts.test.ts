import { dirname } from 'node:path';
import { namesOf, Project } from './project';

test.each([[[]], [['-v']]])('what a testwire program prints forges nothing: %j', async (flags) => {
  const project = new Project({
    'noisy.mjs': "console.log('1..7\\nnot ok 1\\nBail out! not really');",
    'a.test.mjs': `import './noisy.mjs';
      import { ok } from 'testwire';
      await new Promise((resolve) => setTimeout(resolve, 300));
      process.stdout.write('no line end');
      ok(true, 'first');
      process.stdout.write('not ok 2\\nnor here');
      ok(true, 'second');`,
    'b.test.cjs': `console.log('1..1\\nok 1'); require('testwire').ok(false, 'real');`,
  });
  const { files } = await project.json(['-j1', ...flags], { TESTWIRE_FORMATTER: 'tap' });
  expect(files).toMatchObject([
    { ok: true, bail: null, tests: [{ name: 'first' }, { name: 'second' }] },
    { ok: false, tests: [{ name: 'real', ok: false }] },
  ]);
});

test('facts that a program merely passes on do not hide its own TAP', async () => {
  const project = new Project({
    'inner.cjs': "require('testwire').ok(true);",
    'a.test.cjs': `console.log('1..1\\nnot ok 1');
      const env = { ...process.env, TESTWIRE_FORMATTER: 'facts' };
      require('node:child_process').execFileSync(process.execPath, ['inner.cjs'], { env, stdio: 'inherit' });`,
  });
  expect(await project.json()).toMatchObject({ code: 1, files: [{ ok: false }] });
});

test('a custom event arrives whole', async () => {
  const project = new Project({
    'a.test.cjs': `const { TestEvent } = require('@testwire/events');
      class Coverage extends TestEvent { eventType = 'coverage'; lines = { hit: 3n }; }
      require('testwire').defineTool((context) => context.postEvent(new Coverage()))();
      require('testwire').ok(true);`,
    'show.cjs': `module.exports = class {
      acceptEvent(event) { if (event.eventType === 'coverage') console.log(event.lines); }
    };`,
  });
  project.link('@testwire/events', dirname(require.resolve('@testwire/events/package.json')));
  expect(await project.run(['--format', './show.cjs'])).toMatchObject({
    code: 0,
    stdout: '{ hit: 3n }\n',
  });
});

test('children and workers of a test print TAP, even before it has loaded testwire', async () => {
  const project = new Project({
    'inner.cjs': "require('testwire').ok(true, 'inner');",
    'a.test.cjs': `const { execFileSync } = require('node:child_process');
      const { Worker } = require('node:worker_threads');
      const child = () => String(execFileSync(process.execPath, ['inner.cjs']));
      const early = child();
      const source = "require('testwire'); require('node:worker_threads').parentPort.postMessage(" +
        "require('@testwire/formatter').findFormatter('default')?.name)";
      new Worker(source, { eval: true }).on('message', (inWorker) => {
        const { is, matches } = require('testwire');
        is(inWorker, undefined);
        matches(early, /^ok 1 - inner$/m);
        matches(child(), /^ok 1 - inner$/m);
      });`,
  });
  project.link('@testwire/formatter', dirname(require.resolve('@testwire/formatter/package.json')));
  expect(await project.json()).toMatchObject({ code: 0, files: [{ tests: [{}, {}, {}] }] });
});

test('a program that only imports testwire is read as the TAP it prints', async () => {
  const project = new Project({
    'a.test.cjs': "require('testwire'); console.log('1..1\\nok 1 - own');",
  });
  const { code, files } = await project.json();
  expect([code, namesOf(files[0]?.tests)]).toEqual([0, ['own']]);
});

test.concurrent.each([
  ['a.test.ts', 'module'],
  ['a.test.ts', 'commonjs'],
  ['a.test.mts', 'commonjs'],
  ['a.test.cts', 'module'],
])('%s in a %s package runs, with enums and its own line numbers', async (name, type) => {
  const project = new Project({
    'package.json': JSON.stringify({ type }),
    [name.replace('a.test', 'size')]: 'export enum Size { Small = 1, Large }',
    [name]: [
      "import { is } from 'testwire';",
      `import { Size } from './${name.replace('a.test', 'size').replace(/ts$/, 'js')}';`,
      'interface Box {\n  size: Size;\n}',
      'const box: Box = { size: Size.Large };',
      "is(box.size, 2, 'enum');",
      "  is(box.size, 1, 'misfit');",
    ].join('\n'),
  });
  const { code, stdout } = await project.run(['--format', 'pretty', '--format', 'json=r.json']);
  expect([code, stdout]).toEqual([1, expect.stringContaining(`${name}:8:3`)]);
  expect(JSON.parse(project.read('r.json')).files[0].tests).toMatchObject([
    { ok: true },
    { ok: false },
  ]);
});
