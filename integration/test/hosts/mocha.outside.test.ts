import { testCases, testExample, testFiles, testWithoutTools } from './host-tests';
import { mochaHost, runIn, testFile } from './hosts';

const PARALLEL = ['--parallel', '--jobs=2'];

describe.each(['a.test.cjs', 'a.test.js'])('%s', (name) => testCases(mochaHost, name, [name]));
describe('in parallel', () => {
  testCases(mochaHost, 'a.test.js', [...PARALLEL, '*.test.js'], ['b.test.js']);
  testFiles(mochaHost, 'a.test.cjs', [...PARALLEL, 'a.test.cjs']);
});
describe('a file', () => testFiles(mochaHost, 'a.test.js', ['a.test.js']));

testWithoutTools(mochaHost, 'a.test.js');
testWithoutTools(mochaHost, 'a.test.js', ['--parallel', '--jobs=2']);
testExample([...mochaHost.command, 'mocha.test.js'], /-999\s+\+1000/);

test.each([
  ['a skip', "it('a', function () { require('testwire').fail(); this.skip(); });"],
  ['a try', "it('a', () => { try { require('testwire').fail(); } catch {} });"],
])('%s does not hide a failure of a library that the test itself loads', (_name, source) => {
  expect(runIn({ 'a.cjs': source }, [...mochaHost.command, 'a.cjs']).status).toBe(1);
});

test('a skip does not hide a failure', () => {
  const source = "it('a', function () { testwire.fail(); this.skip(); });";
  const { status, output } = runIn(testFile(mochaHost, 'a.cjs', source), [
    ...mochaHost.command,
    'a.cjs',
  ]);
  expect([status, output]).toEqual([1, expect.stringContaining('1 failing')]);
});

test('a script that runs mocha is a host too', () => {
  const script = `import Mocha from 'mocha';
    new Mocha().addFile('a.cjs').run((failures) => { process.exitCode = 10 + failures; });`;
  const files = testFile(mochaHost, 'a.cjs', "it('a', () => { testwire.fail(); });");
  const { status, output } = runIn({ ...files, 'run.js': script }, ['run.js']);
  expect([status, output]).toEqual([11, expect.not.stringContaining('not ok')]);
});
