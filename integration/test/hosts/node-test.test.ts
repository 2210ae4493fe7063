import { testCases, testExample, testFiles, testWithoutTools } from './host-tests';
import { nodeHost, runIn, testFile } from './hosts';

const TESTWIRE = 'node_modules/testwire/bin/testwire.cjs';

describe('node --test', () => testCases(nodeHost, 'a.test.js', ['--test', 'a.test.js']));
describe('node FILE', () => {
  testCases(nodeHost, 'a.test.cjs', ['a.test.cjs']);
  testFiles(nodeHost, 'a.test.js', ['a.test.js']);
});

testWithoutTools(nodeHost, 'a.test.js');
testExample(
  ['--test', '--test-reporter=tap', 'node.test.js'],
  /^ {2}expected: 1000\n {2}actual: 999/m,
);
testExample([TESTWIRE, 'testwire.test.js'], /1000.*999|999.*1000/s);

test('under testwire run, the tests are those of node:test', () => {
  const source = "test('good', () => testwire.is(1, 1)); test('bad', () => testwire.is(1, 2));";
  const args = [TESTWIRE, 'run', '--format=json=report', 'a.test.js'];
  const { status, report } = runIn(testFile(nodeHost, 'a.test.js', source), args);
  expect(status).toBe(1);
  expect(JSON.parse(report).files[0].tests).toMatchObject([
    { name: 'good', ok: true },
    { name: 'bad', ok: false },
  ]);
});

test('a subtest fails, and not its neighbour', () => {
  const source = `test('outer', async (t) => {
    await t.test('bad', async () => { await null; testwire.fail(); });
    await t.test('good', () => testwire.pass());
  });`;
  const { report } = runIn(testFile(nodeHost, 'a.js', source), [...nodeHost.report, 'a.js']);
  expect(nodeHost.read(report)).toMatchObject({ bad: expect.stringContaining('a.js:3'), good: '' });
});

describe.each([
  ['takes mock from node:test', "import { mock } from 'node:test'; mock.fn()();"],
  ['takes it by another way', "import nodeTest from 'node:test'; nodeTest.mock.fn()();"],
  ['uses chai', "import 'chai/register-expect.js'; expect(1).to.equal(1);"],
  ['has globals of the same names', 'globalThis.describe = globalThis.it = () => {};'],
])('a Testwire program that %s', (_name, first) => {
  test.each([[[]], [['--test', '--test-reporter=tap']]])('prints its own TAP: node %s', (args) => {
    const source = `${first}\nconst { is, test } = await import('testwire');
      is(1, 1, 'top'); test('own', () => is(1, 2));`;
    const env = { JEST_WORKER_ID: '1', VITEST: 'true', MOCHA_WORKER_ID: '0' };
    const { status, output } = runIn({ 'a.js': source }, [...args, 'a.js'], env);
    expect([status, output]).toEqual([
      1,
      expect.stringMatching(/ok 1 - top.*not ok 2 - own.*1\.\.2/s),
    ]);
  });
});

test('a failure that goes only to formatters of your own still fails the process', () => {
  const source = "TestState.default().formatters = []; test('x', () => { testwire.is(1, 2); });";
  expect(runIn(testFile(nodeHost, 'a.js', source), ['a.js']).status).toBe(1);
});
