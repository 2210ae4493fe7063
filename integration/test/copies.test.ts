import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const LAYERS = ['events', 'event-handler', 'formatter', 'formatter-tap', 'test-state', 'tools'];
const PACKAGES = ['testwire', ...LAYERS.map((name) => `@testwire/${name}`)];

function run(source) {
  const prelude =
    "const require = (await import('node:module')).createRequire(process.cwd() + '/');";
  const args = ['--input-type=module', '-e', prelude + source];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: __dirname,
    encoding: 'utf8',
    env: {},
  });
  return { status, stdout, stderr };
}

test('the bundle and the layers, as ESM and CommonJS, share one count, scope and queue', () => {
  const { stdout, status } = run(`
    const copies = [await import('testwire'), require('testwire'), await import('@testwire/tools'), require('@testwire/tools')];
    const { TestState } = require('@testwire/test-state');
    const { ResultEvent } = await import('@testwire/events');
    copies[3].beforeEach(() => TestState.default().postEvent(new ResultEvent({ pass: true })));
    for (const [index, copy] of copies.entries()) copy.test('t' + index, async () => { await 0; copies[3 - index].pass() });`);
  const block = (index) =>
    `# Subtest: t${index}\n    ok 1\n    ok 2\n    1..2\nok ${index + 1} - t${index}\n`;
  expect([status, stdout]).toEqual([
    0,
    `TAP version 13\n${[0, 1, 2, 3].map(block).join('')}1..4\n`,
  ]);
});

test('they also share groups and their hooks', () => {
  const { stderr, status } = run(`
    const [one, other] = [await import('testwire'), require('@testwire/tools')];
    other.it('left out', other.fail);
    one.describe('group', () => {
      other.beforeAll(() => console.error('before'));
      one.afterAll(() => console.error('after'));
      other.describe('inner', () => one.it.only('test', () => console.error('test')));
    });`);
  expect([status, stderr]).toEqual([0, 'before\ntest\nafter\n']);
});

test.each(['await import', 'require'])(
  'by %s, the parts of formatter use the same classes',
  (load) => {
    const { stdout } = run(`
    const { TestwireError } = ${load}('@testwire/events');
    const { Formatter, RunFormatter, openOutputs } = ${load}('@testwire/formatter');
    try { openOutputs(['no-such-formatter']) } catch (error) {
      console.log(error instanceof TestwireError, new RunFormatter() instanceof Formatter);
    }`);
    expect(stdout).toBe('true true\n');
  },
);

test('importing a layer, or using intercept, installs no hook and prints nothing', () => {
  const outcome = run(`
    const hooks = () => process.eventNames().map((name) => process.listenerCount(name)).join();
    const before = hooks();
    for (const name of ${JSON.stringify(PACKAGES)}) [await import(name), require(name)];
    const { intercept, fail, test } = require('testwire');
    intercept(() => { test('t', fail) });
    process.exitCode = hooks() === before ? 0 : 1;`);
  expect(outcome).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('the bundle is one file, which imports no other', () => {
  const bundle = join(require.resolve('testwire/package.json'), '../dist/index.mjs');
  expect(readFileSync(bundle, 'utf8')).not.toMatch(/^import\b/m);
});
