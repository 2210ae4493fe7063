import { testCases, testExample, testWithoutTools } from './host-tests';
import { jestHost, runIn, testFile } from './hosts';

describe('in band', () => testCases(jestHost, 'a.test.cjs', ['--runInBand']));

testWithoutTools(jestHost, 'a.test.cjs');
testExample([...jestHost.command, 'jest.test.cjs'], /- 1000\s+\+ 999|to:\s+1000\s+Received:\s+999/);

test('test.failing and retries see a failure', () => {
  const source = `jest.retryTimes(1); let tries = 0;
    test.failing('fails', () => { testwire.fail(); });
    test.failing('fails and throws', () => { testwire.fail(); throw new Error(); });
    test.failing('passes', () => { testwire.pass(); });
    test('flaky', () => { testwire.plan(1); testwire.is(++tries, 2); });`;
  const args = [...jestHost.command, ...jestHost.report];
  expect(jestHost.read(runIn(testFile(jestHost, 'a.test.cjs', source), args).report)).toEqual({
    fails: '',
    'fails and throws': '',
    passes: expect.stringContaining('supposed to fail'),
    flaky: '',
  });
});
