import { Harness } from '@testwire/harness';
import { CLEAN, runSequence } from './sequence';

const COUNTER = 'let count = 0; export const next = () => ++count;';
const CJS_COUNTER = 'let count = 0; exports.next = () => ++count;';
const LIBRARIES = {
  'node_modules/esm/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/esm/index.js': COUNTER,
  'node_modules/cjs/index.js': CJS_COUNTER,
};

const thrice = (extension: string, source: string) =>
  Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.test.${extension}`, source]));

test.each(['mjs', 'mts'])('.%s files get the project anew, and libraries once', async (type) => {
  const { processes, printed } = await runSequence({
    ...LIBRARIES,
    [`esm.${type}`]: COUNTER,
    'cjs.cjs': CJS_COUNTER,
    'data.json': '{ "count": 0 }',
    ...thrice(
      type,
      `import * as a from './esm.mjs'; import b from './cjs.cjs';
      import data from './data.json' with { type: 'json' };
      import * as c from 'esm'; import d from 'cjs';
      const late = await import('./esm.mjs');
      ${CLEAN} console.log(a.next(), late.next(), b.next(), ++data.count, c.next(), d.next());`,
    ),
  });
  expect(processes).toEqual([1, 1, 1]);
  expect(printed.map(([line]) => line)).toEqual(['1 2 1 1 1 1', '1 2 1 1 2 2', '1 2 1 1 3 3']);
});

test.each(['cjs', 'cts'])('so do .%s files, each of which is the main module', async (type) => {
  const { processes, printed } = await runSequence({
    ...LIBRARIES,
    [`cjs.${type}`]: CJS_COUNTER,
    'esm.mjs': COUNTER,
    ...thrice(
      type,
      `const counts = ['./cjs.${type}', './esm.mjs', 'cjs'].map((name) => require(name).next());
      ${CLEAN} console.log(...counts, require.main === module);`,
    ),
  });
  expect(processes).toEqual([1, 1, 1]);
  expect(printed.map(([line]) => line)).toEqual(['1 1 1 true', '1 1 2 true', '1 1 3 true']);
});

test.each(['mjs', 'mts'])(
  'a .%s file cannot tell from its own place or arguments',
  async (type) => {
    const source = `${CLEAN} const { url, main } = import.meta;
    const place = new Error().stack.split('\\n')[1];
    const text = JSON.stringify([url, main, place, process.argv, process.execArgv, process.mainModule]);
    console.log(text.replaceAll(process.cwd(), ''));`;
    const options = { args: ['--seed', '7'], nodeArgs: ['--expose-gc'] };
    const reused = await runSequence(thrice(type, source), options);
    const apart = await runSequence(thrice(type, source), { ...options, isolation: 'process' });
    expect([reused.processes, apart.processes]).toEqual([
      [1, 1, 1],
      [1, 2, 3],
    ]);
    expect(reused.printed).toEqual(apart.printed);
  },
);

test('the built-in modules are the same ones, and load as silently', async () => {
  const source = `${CLEAN} const { builtinModules, isBuiltin } = require('module');
    console.log(builtinModules.join());
    console.log(['internal/errors', 'test', 'node:test', 'node:sqlite', 'node:quic'].map(isBuiltin).join());
    for (const name of builtinModules) if (!/^_|punycode|sys|wasi|node:/.test(name)) require(name);`;
  const files = { 'a.test.js': CLEAN, 'b.test.js': source };
  const reused = await runSequence(files);
  expect(reused.processes).toEqual([1, 1]);
  expect(reused.printed).toEqual((await runSequence(files, { isolation: 'process' })).printed);
});

test('a set-up file runs before each file, with the same fresh modules', async () => {
  const { processes, printed } = await runSequence(
    {
      'counter.mjs': COUNTER,
      'setup.mjs': "import { next } from './counter.mjs'; console.log('set up', next())",
      ...thrice('mjs', `import { next } from './counter.mjs'; console.log(next()); ${CLEAN}`),
    },
    { imports: ['./setup.mjs'] },
  );
  expect(processes).toEqual([1, 1, 1]);
  expect(printed).toEqual(Array(3).fill(['set up 1', '2']));
});

test('a file that another has imported is still the main module in its own turn', async () => {
  const { processes, printed } = await runSequence(
    {
      'setup.mjs': '',
      'a.test.cts': `${CLEAN} import('./b.test.cts')`,
      'b.test.cts': `if (require.main === module) { ${CLEAN} console.log('main') }`,
    },
    { imports: ['./setup.mjs'] },
  );
  expect([processes, printed]).toEqual([
    [1, 1],
    [[], ['main']],
  ]);
});

test.each(['mjs', 'mts'])(
  'a .%s module that is written between files is read again',
  async (type) => {
    const show = `${CLEAN} console.log((await import('./value.${type}')).default);`;
    const { printed } = await runSequence({
      [`value.${type}`]: 'export default 1',
      [`a.test.${type}`]: show,
      [`b.test.${type}`]: `import fs from 'fs'; fs.writeFileSync('value.${type}', 'export default 2'); ${show}`,
    });
    expect(printed).toEqual([['1'], ['2']]);
  },
);

test('files of different kinds take turns without costing a process each', async () => {
  const names = ['a.test.mjs', 'b.test.mts', 'c.test.cts', 'd.test.mts', 'e.test.mjs'];
  const { ok, processes } = await runSequence(Object.fromEntries(names.map((it) => [it, CLEAN])));
  expect([ok, processes]).toEqual([true, [1, 2, 2, 2, 1]]);
});

test.each([
  ['a shebang has switches', `#!/usr/bin/env -S node --no-warnings\n${CLEAN}`, {}],
  ['the files are for node:test', `${CLEAN} () => require('node:test')`, {}],
  ['a command is given', CLEAN, { exec: JSON.stringify(process.execPath) }],
  ['a module is required first', CLEAN, { nodeArgs: ['--require', 'node:os'] }],
  ['NODE_OPTIONS require one', CLEAN, { env: { NODE_OPTIONS: '-r node:os' } }],
  ['coverage is taken', CLEAN, { env: { NODE_V8_COVERAGE: 'coverage' } }],
  [
    'the command is changed',
    CLEAN,
    {
      commandFor: (_: string, { program, args }) => ({ program, args: ['--no-warnings', ...args] }),
    },
  ],
])('each file has a process of its own if %s', async (_title, source, options) => {
  const { ok, processes } = await runSequence(
    { 'a.test.cjs': source, 'b.test.cjs': source },
    options,
  );
  expect([ok, processes]).toEqual([true, [1, 2]]);
});

test('a program of another kind leaves the process waiting', async () => {
  const shell = 'echo "pid $$"; echo 1..1; echo ok';
  const { processes } = await runSequence({
    'a.test.js': CLEAN,
    'b.test.sh': shell,
    'c.test.js': CLEAN,
  });
  expect(processes).toEqual([1, 2, 1]);
});

test('a child and a worker are ordinary ones', async () => {
  const { ok, printed } = await runSequence({
    'a.test.js': CLEAN,
    'child.js': 'console.log(JSON.stringify(process.execArgv))',
    'b.test.js': `${CLEAN} require('child_process').fork('child.js')`,
    'c.test.js': `${CLEAN} new (require('worker_threads').Worker)('./child.js')`,
  });
  expect(ok).toBe(true);
  expect(printed[1]).toEqual(['["--test-reporter=tap"]']);
  expect(printed[2]).toHaveLength(1);
});

test('an unknown kind of isolation is refused', () => {
  expect(() => new Harness({ isolation: 'thread' as never })).toThrow(
    'isolation must be "process" or "module", not thread.',
  );
});
