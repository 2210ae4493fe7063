import { AbortEvent, type FileOutcome, type TestEvent } from '@testwire/events';
import { type FinishedTest, RunFormatter, rerunCommand } from '@testwire/formatter';
import { failureFrom, TestState } from '@testwire/test-state';
import { type Events, fail, group, level, pass } from './streams';

function testsIn(events: TestEvent[]): FinishedTest[] {
  const tests: FinishedTest[] = [];
  class Collector extends RunFormatter {
    override onTest = (test: FinishedTest) => tests.push(test);
  }
  const state = TestState.create({ replay: true, formatters: [new Collector()] });
  for (const event of events) state.postEvent(event);
  return tests;
}

const brief = ({ path, outcome, failures }: FinishedTest) => [
  path.join('/'),
  outcome,
  ...failures.map(({ message }) => message),
];
const testsOf = (...events: Events) => testsIn(level(events));
const thrown = (message: string, context?: string) => failureFrom(new TypeError(message), context);
const timedOut = () => fail('timed out after 5 ms', { isTestError: true });

describe('an error of a test', () => {
  test('is a failure of that test, and says its message once', () => {
    expect(testsOf(group('connects', [thrown('refused:\nport 4011')])).map(brief)).toEqual([
      ['connects', 'failed', 'threw TypeError: refused:\nport 4011'],
    ]);
  });

  test('stands beside the assertions, with the further errors and the place of each', () => {
    const trace = { file: 'hooks.js', line: 7, column: 1 };
    const hook = fail('a hook threw', { isTestError: true, trace, diagnostics: { message: 'db' } });
    const tests = testsOf(group('t', [pass('a'), timedOut(), fail('b'), hook]), pass('next'));
    expect(tests.map(brief)).toEqual([
      ['t/a', 'passed'],
      ['t/b', 'failed', 'b'],
      ['t', 'failed', 'timed out after 5 ms', 'a hook threw\ndb'],
      ['next', 'passed'],
    ]);
    expect(tests[2]?.failures[1]?.place).toEqual(trace);
  });

  test('is excused by a todo, at any depth', () => {
    const todo = { todo: 'soon' };
    const tests = testsOf(
      group('a', [timedOut()], todo),
      group('b', [group('c', [timedOut()])], todo),
    );
    expect(tests.map(brief)).toEqual([
      ['a', 'todo'],
      ['b/c', 'todo'],
    ]);
  });

  test('is kept if a bail-out cuts the test short', () => {
    const events = [group('t', [timedOut(), new AbortEvent()])];
    expect(testsIn(level(events)).map(brief)).toEqual([['t', 'failed', 'timed out after 5 ms']]);
  });

  test('is only counted after the twentieth', () => {
    const [test] = testsOf(group('t', Array.from({ length: 25 }, timedOut)));
    expect(test?.failures).toHaveLength(21);
    expect(test?.failures[20]?.message).toBe('… and 5 more');
  });

  test('outside any test has one name', () => {
    expect(testsOf(thrown('x', 'uncaught:'), pass('a'), timedOut()).map(brief)).toEqual([
      ['a', 'passed'],
      ['(outside any test)', 'failed', 'uncaught: TypeError: x', 'timed out after 5 ms'],
    ]);
  });

  test('runs again with its test', () => {
    const file = { rerun: ['testwire', 'a.js'], grepReaches: 'subtests' } as FileOutcome;
    const tests = testsOf(group('t', [timedOut()]), group('u', [fail('x')]), timedOut());
    expect(tests.map((test) => rerunCommand(file, test))).toEqual([
      'testwire a.js -t t',
      'testwire a.js -t u',
      'testwire a.js',
    ]);
  });
});

test('a retried test has its earlier failures, whether it passes or fails', () => {
  const diagnostics = { earlierFailures: [{ message: 'first' }, { message: 'second' }] };
  const tests = testsOf(pass('a', { diagnostics }), fail('b', { diagnostics }), pass('c'));
  expect(tests.map((test) => test.earlierFailures?.map(({ message }) => message))).toEqual([
    ['first', 'second'],
    ['first', 'second'],
    undefined,
  ]);
  expect(tests[1]?.failures.map((failure) => failure.diagnostics)).toEqual([{}]);
});
