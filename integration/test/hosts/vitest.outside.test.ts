import { testCases, testExample, testFiles, testWithoutTools } from './host-tests';
import { runIn, testFile, vitestHost } from './hosts';

describe.each(['threads', 'forks', 'vmThreads', 'vmForks'])('in the pool %s', (pool) =>
  testCases(vitestHost, 'a.test.js', [`--pool=${pool}`]),
);
describe('with globals, in jsdom', () =>
  testCases({ ...vitestHost, imports: [] }, 'a.test.js', ['--globals', '--environment=jsdom']));

describe('without isolation, after another file', () => {
  const sequencer =
    'class { shard(files) { return files; } sort(files) { return files.sort((a, b) => b.moduleId.localeCompare(a.moduleId)); } }';
  const config = `export default { test: { isolate: false, fileParallelism: false, sequence: { sequencer: ${sequencer} } } };`;
  testCases(
    { ...vitestHost, files: { 'vitest.config.js': config } },
    'a.test.js',
    [],
    ['b.test.js'],
  );
});

describe('a file', () => testFiles(vitestHost, 'a.test.js', []));

testWithoutTools(vitestHost, 'a.test.js');
testExample([...vitestHost.command, 'vitest.test.js'], /- 1000\s+\+ 999/);

test('test.fails, retries and onTestFinished see a failure', () => {
  const source = `let tries = 0;
    test.fails('fails', () => { testwire.fail(); });
    test('flaky', { retry: 1 }, () => { testwire.plan(1); testwire.is(++tries, 2); });
    test('finished', (context) => { context.onTestFinished(() => { testwire.fail('last'); }); });`;
  const args = [...vitestHost.command, ...vitestHost.report];
  expect(vitestHost.read(runIn(testFile(vitestHost, 'a.test.js', source), args).report)).toEqual({
    fails: '',
    flaky: '',
    finished: expect.stringContaining('last'),
  });
});
