import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, run } from '../ending/programs';
import { project, runAlike, runAs } from './both-modes';

jest.setTimeout(60_000);

const HEAD = "import { afterAll, beforeEach, fail, pass, teardown, test } from 'testwire';\n";

/** Returns the paths of programs with these sources, in a project that also has `others`. */
function programs(sources: string[], others: Record<string, string> = {}, head = HEAD): string[] {
  const files = sources.map((source, at) => [`${at}.mjs`, head + source]);
  const root = project({ ...others, ...Object.fromEntries(files) });
  return files.map(([name]) => join(root, `${name}`));
}

/** Puts a copy of Testwire, and not a link to it, in the project of these programs. */
function install([path]: string[]): string {
  const copy = join(`${path}`, '../node_modules/testwire');
  for (const part of ['package.json', 'dist'])
    cpSync(join(COMMAND, '../..', part), join(copy, part), { recursive: true });
  return copy;
}

const library = (name: string, source: string) => ({
  [`node_modules/${name}/package.json`]: '{ "type": "module", "exports": "./index.js" }',
  [`node_modules/${name}/index.js`]: source,
});

test('hooks, `only` and a failure end with their file', async () => {
  const { verdicts, processes } = await runAlike(
    programs([
      "beforeEach(() => fail()); afterAll(() => fail()); test('a', () => {})",
      "test('b', { only: true }, () => {}); test('left out', () => fail())",
      "test('c', () => {}); test('d', () => fail())",
      "test('e', () => {})",
    ]),
  );
  expect(verdicts).toEqual([false, true, false, true]);
  expect(processes).toEqual([1, 1, 1, 1]);
});

test('a pattern chooses in every file', async () => {
  const source = "test('chosen', () => {}); test('other', () => fail())";
  const { verdicts, processes } = await runAlike(programs([source, source]), ['-t', 'chosen']);
  expect([verdicts, processes]).toEqual([
    [true, true],
    [1, 1],
  ]);
});

test('a teardown that closes a server waits for the top level of its own file', async () => {
  const source = `const open = setInterval(() => {}, 99); let isClosed = false;
    teardown(() => { clearInterval(open); isClosed = true; }); pass();
    await new Promise((resolve) => setTimeout(resolve, 1200));
    test('still open', () => { if (isClosed) fail(); });`;
  const { verdicts, processes } = await runAlike(programs([source, source]));
  expect([verdicts, processes]).toEqual([
    [true, true],
    [1, 1],
  ]);
});

test('a library of tools posts to the file that calls it, through any copy', async () => {
  const even = `import { defineTool } from '@testwire/tools';
    export const isEven = defineTool((context, n) => context.result({ pass: n % 2 === 0 }));`;
  const sources = [2, 3, 4].map(
    (n) => `import { isEven } from 'even'; test('n', () => { isEven(${n}) })`,
  );
  const { verdicts, processes } = await runAlike(programs(sources, library('even', even)));
  expect([verdicts, processes]).toEqual([
    [true, false, true],
    [1, 1, 1],
  ]);
});

test.each([
  ['adds a hook', "import { afterEach, fail } from 'testwire'; afterEach(() => fail())"],
  [
    'does so after an await',
    "import { afterEach, fail } from 'testwire'; await 0; afterEach(() => fail())",
  ],
  [
    'adds a handler',
    `import { TestState } from '@testwire/test-state';
    TestState.default().addEarlyHandlers({ acceptEvent(event) { event.pass &&= false } })`,
  ],
])('a library that %s as it loads does that for every file', async (_title, source) => {
  const sources = Array(2).fill("import 'strict'; test('a', () => pass())");
  const { verdicts } = await runAlike(programs(sources, library('strict', source)));
  expect(verdicts).toEqual([false, false]);
});

test('so does one in CommonJS', async () => {
  const strict = "const { afterEach, fail } = require('testwire'); afterEach(() => fail())";
  const sources = Array(2).fill("import 'strict'; test('a', () => pass())");
  const { verdicts } = await runAlike(
    programs(sources, { 'node_modules/strict/index.js': strict }),
  );
  expect(verdicts).toEqual([false, false]);
});

test('a library that keeps the state of an earlier file cannot hide a failure', async () => {
  const keeper = `import { ResultEvent, TestState } from '@testwire/test-state'; let state;
    export const check = (pass) => (state ??= TestState.default()).postEvent(new ResultEvent({ pass }));`;
  const sources = [true, false].map(
    (pass) => `import { check } from 'keeper'; pass(); check(${pass})`,
  );
  const { files } = await runAs('module', programs(sources, library('keeper', keeper)));
  expect(files).toMatchObject([{ ok: true }, { ok: false }]);
});

test('an installed Testwire stays loaded, also with source maps', async () => {
  const paths = programs(["test('a', () => {})", "test('b', () => fail())", "test('c', () => {})"]);
  install(paths);
  const { verdicts, processes } = await runAlike(paths, ['--node-arg=--enable-source-maps']);
  expect(verdicts).toEqual([true, false, true]);
  expect(processes).toEqual([1, 1, 1]);
});

test('a version of Testwire that knows nothing of reuse gets a process for each file', async () => {
  const paths = programs(["test('a', () => {})", "test('b', () => fail())", "test('c', () => {})"]);
  const copy = install(paths);
  for (const name of readdirSync(join(copy, 'dist')).filter((name) => /js$/.test(name))) {
    const path = join(copy, 'dist', name);
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replaceAll('reused-process.v1', 'unknown-process.v'),
    );
  }
  const { verdicts, processes } = await runAlike(paths);
  expect([verdicts, processes]).toEqual([
    [true, false, true],
    [1, 2, 3],
  ]);
});

test.each(['tape', 'node:test'])(
  '%s gives right verdicts when a helper imports it',
  async (name) => {
    const helper = { 'helper.mjs': `export { default } from '${name}';` };
    const failing = "test('a', (t) => { t.end?.(); throw new Error('boom') })";
    const passing = "test('a', (t) => { t.pass?.(); t.end?.() })";
    const paths = programs([passing, failing, passing], helper, "import test from './helper.mjs';");
    const { files } = await runAs('module', [...programs(['pass()']), ...paths]);
    expect(files.map(({ ok }) => ok)).toEqual([true, true, false, true]);
  },
);

test('the command refuses another kind of isolation', async () => {
  const { status, stderr } = await run([COMMAND, '--isolation', 'thread']);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('It must be "process" or "module".'),
  ]);
});
