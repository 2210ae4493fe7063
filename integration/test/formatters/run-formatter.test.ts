import {
  AbortEvent,
  CommentEvent,
  type CommentRole,
  describeRun,
  exitProblem,
  type FileOutcome,
  fileResult,
  OutputEvent,
  type TestEvent,
} from '@testwire/events';
import {
  type Failure,
  type FinishedFile,
  type FinishedRun,
  type FinishedTest,
  RunFormatter,
} from '@testwire/formatter';
import { TestState } from '@testwire/test-state';
import fc from 'fast-check';
import { type Events, fail, group, level, pass, run } from './streams';

class Collector extends RunFormatter {
  readonly tests: FinishedTest[] = [];
  readonly files: FinishedFile[] = [];
  run: FinishedRun | undefined;

  override onTest(test: FinishedTest): void {
    this.tests.push(test);
  }
  override onFile(file: FinishedFile): void {
    this.files.push(file);
  }
  override onRun(finished: FinishedRun): void {
    this.run = finished;
  }
}

function post(formatter: RunFormatter, events: Iterable<TestEvent>): boolean {
  const state = TestState.create({ replay: true, formatters: [formatter] });
  for (const event of events) state.postEvent(event);
  return state.history.testWasSuccessful;
}

function collect(events: Iterable<TestEvent>): Collector {
  const collector = new Collector();
  post(collector, events);
  return collector;
}

const comment = (message: string, role?: CommentRole) => new CommentEvent({ message, role });
const stdout = (text: string) => new OutputEvent({ text });
const testsOf = (...events: Events) => collect(level(events)).tests;
const pathsOf = (...events: Events) => testsOf(...events).map(({ path }) => path.join('/'));
const fileOf = (events: Events, outcome: Partial<FileOutcome>) =>
  collect(run(group('a.t', events, fileResult({ name: 'a.t', ...outcome })))).files[0];

test('a file comes before and after its tests, and the run last', () => {
  const calls: string[] = [];
  class Calls extends RunFormatter {
    override beforeTests = ({ name, counts }: FinishedFile) =>
      calls.push(`${name} ${counts.failed}`);
    override onTest = ({ name }: FinishedTest) => calls.push(name);
    override onFailure = ({ message }: Failure) => calls.push(message);
    override onFile = ({ outcome }: FinishedFile) => calls.push(outcome);
    override onRun = ({ ok }: FinishedRun) => calls.push(`ok ${ok}`);
  }
  post(new Calls(), run(group('a.t', [fail('x', { diagnostics: { message: 'why' } }), pass('y')])));
  expect(calls).toEqual(['a.t 1', 'x', 'why', 'y', 'failed', 'ok false']);
});

test('a test has its path, outcome, time, place, failures and output', () => {
  const place = { file: 'cart.js', line: 3, column: 1 };
  const diagnostics = { message: 'differs', expected: 1n, actual: new Set([2]) };
  const failing = fail('', { trace: place, durationMs: 4, diagnostics });
  const [test] = collect(run(group('a.t', [group('cart', [stdout('hi'), failing])]))).tests;
  expect(test).toEqual({
    file: 'a.t',
    path: ['cart', 'test 1'],
    name: 'test 1',
    isUnnamed: true,
    outcome: 'failed',
    pass: false,
    durationMs: 4,
    place,
    failures: [{ message: 'differs\nexpected: 1n, actual: Set(1) { 2 }', diagnostics, place }],
    output: ['hi'],
  });
});

test('a failure keeps its values as they were, and always has a message', () => {
  const actual = [1];
  function* events(): Generator<TestEvent> {
    const [first, ...rest] = level([fail('x', { diagnostics: { actual } }), fail('bare')]);
    yield first;
    actual.push(2);
    yield* rest;
  }
  const messages = collect(events()).tests.map(({ failures }) => failures[0].message);
  expect(messages).toEqual(['actual: [ 1 ]', 'bare']);
});

test('a long list of further failures is still one of failures', () => {
  const more = Array.from({ length: 30 }, () => ({ message: 'b' }));
  expect(testsOf(fail('x', { diagnostics: { message: 'a', more } }))[0].failures).toHaveLength(31);
});

test('a test may have several failures', () => {
  const [test] = testsOf(fail('x', { diagnostics: { message: 'a', more: [{ message: 'b' }] } }));
  expect(test.failures.map(({ diagnostics }) => diagnostics)).toEqual([
    { message: 'a' },
    { message: 'b' },
  ]);
});

test('a todo around a failure excuses it, however late it is told', () => {
  const tests = testsOf(group('', [fail('x'), pass('y')], { name: 'later', todo: 'soon' }));
  expect(tests).toMatchObject([
    { path: ['later', 'x'], outcome: 'todo', reason: 'soon', pass: false, failures: [] },
    { path: ['later', 'y'], outcome: 'passed', reason: undefined },
  ]);
});

test('a subtest is a test unless those inside explain it', () => {
  const diagnostics = { message: '1 subtest failed' };
  expect(pathsOf(group('a', []))).toEqual(['a']);
  expect(pathsOf(group('a', [fail('x')], { diagnostics, isEcho: true }))).toEqual(['a/x']);
  expect(pathsOf(group('a', [fail('x')], { diagnostics }))).toEqual(['a/x', 'a']);
  const passingTodo = { pass: true, todo: true };
  expect(pathsOf(group('a', [pass('x', { skip: true })], passingTodo))).toEqual(['a/x', 'a']);
  expect(pathsOf(group('a', [fail('x', { todo: true })], passingTodo))).toEqual(['a/x']);
});

test('headings are part of a path, and other comments are not', () => {
  const heading = (name: string) => comment(name, 'heading');
  const inner = group('sub', [pass('z')]);
  expect(
    pathsOf(heading('a'), heading('b'), pass('x'), heading('c'), inner, comment('d'), pass('y')),
  ).toEqual(['a/b/x', 'c/sub/z', 'c/y']);
});

test('a test gets its own output, and the file what is left', () => {
  const { tests, files } = collect(
    level([
      ...[stdout('1'), pass('a'), comment('seed 42'), fail('b'), comment('2')],
      ...[comment('tests 2', 'bookkeeping'), group('c', [stdout('3')]), comment('4')],
      new OutputEvent({ stream: 'stderr', text: '5' }),
    ]),
  );
  expect(tests.map(({ output }) => output)).toEqual([['1'], ['seed 42', '2'], ['3']]);
  expect(files).toMatchObject([{ output: ['4'], stderr: ['5'] }]);
});

test('an exit code is a problem unless it only reports the failed tests', () => {
  const exiting = (exit: number) => ({ exit, problems: [{ kind: 'exit' as const, message: '?' }] });
  expect(fileOf([fail('x')], exiting(1))).toMatchObject({ exit: 1, problems: [] });
  expect(fileOf([fail('x'), fail('y')], exiting(2)).problems).toEqual([]);
  expect(fileOf([fail('x')], exiting(2)).problems).toHaveLength(1);
  expect(fileOf([fail('x', { todo: true })], exiting(1)).problems).toHaveLength(1);

  const lookalike = [{ kind: 'error' as const, message: 'exited with code 1' }];
  expect(fileOf([fail('x')], { exit: 1, problems: lookalike }).problems).toEqual(lookalike);

  const first = { name: 'a.t', exit: 1, problems: exitProblem({ exit: 1 }), failures: ['x'] };
  const attempts = [fileResult(first).fileOutcome as FileOutcome];
  expect(fileOf([pass('x')], { ok: true, flaky: true, attempts })).toMatchObject({
    outcome: 'flaky',
    attempts: [{ failures: ['x'], problems: [] }],
  });
});

test('a bail-out is among the problems, once', () => {
  const kindsOf = ({ problems }: FinishedFile) => problems.map(({ kind }) => kind);
  const problems = [{ kind: 'error' as const, message: 'cannot load bail.js' }];
  expect(kindsOf(fileOf([], { bail: 'gone', problems }))).toEqual(['bail', 'error']);
  expect(collect(level([new AbortEvent({ reason: 'gone' })])).files.map(kindsOf)).toEqual([
    ['bail'],
  ]);
});

test('the run has its description, its problems and its totals', () => {
  const shard = { index: 1, count: 2 };
  const events = run(
    describeRun({ shard, startedAt: 7 }),
    group('a.t', [pass('x'), pass('y', { skip: true })]),
    describeRun({ durationMs: 9 }),
    new AbortEvent({ reason: 'interrupted' }),
  );
  expect(collect(events).run).toEqual({
    ...{ ok: false, files: true, shard, startedAt: 7, durationMs: 9 },
    problems: [{ kind: 'bail', message: 'Bail out!  interrupted' }],
    counts: { passed: 1, failed: 0, todo: 0, skipped: 1 },
    fileCounts: { passed: 1, failed: 0, flaky: 0, skipped: 0 },
  });
});

test('a passing test is not kept for a formatter that does not ask for it', () => {
  const read = jest.fn();
  const events = () => level([Object.defineProperty(pass('x'), 'durationMs', { get: read })]);
  post(new RunFormatter(), events());
  expect(read).not.toHaveBeenCalled();
  collect(events());
  expect(read).toHaveBeenCalled();
});

test('in any run the counts are those of the tests, and a failed run says why', () => {
  const directive = fc.option(fc.constant('why'), { nil: undefined, freq: 2 });
  const options = fc.record({ pass: fc.boolean(), todo: directive, skip: directive });
  const { item } = fc.letrec<{ item: Events[number] }>((tie) => ({
    item: fc.oneof(
      { maxDepth: 3 },
      options.map((own) => fail('x', own)),
      fc
        .tuple(fc.array(tie('item'), { maxLength: 3 }), fc.option(options, { nil: undefined }))
        .map((parts) => group('g', ...parts)),
    ),
  }));
  const law = (items: Events, isRun: boolean): void => {
    const collector = new Collector();
    const ok = post(collector, isRun ? run(...items) : level(items));
    const { tests, files, run: finished } = collector;
    const counts = { passed: 0, failed: 0, todo: 0, skipped: 0 };
    for (const { outcome } of tests) counts[outcome]++;
    expect(finished).toMatchObject({ ok, counts });
    const reasons = [
      ...tests.flatMap(({ failures }) => failures),
      ...[...files, finished].flatMap((it) => it?.problems),
    ];
    expect(reasons.length === 0).toBe(ok);
  };
  fc.assert(fc.property(fc.array(item, { maxLength: 3 }), fc.boolean(), law), {
    seed: 11,
    numRuns: 500,
  });
});
