import {
  CommentEvent,
  isEventOf,
  ResultEvent,
  SetPlanEvent,
  SubtestStartEvent,
  type TestEvent,
} from '@testwire/events';
import { Fact, type FactFields, type LogMark } from '@testwire/harness-fact';
import { first, lines, type Parsed, parse } from './parse';

const VERSION = 'TAP version 13';
const THEIR_YAML = ['  ---', '    operator: "equal"', '  ...'];
const OUR_YAML = ['  ---', '  operator: "equal"', '  ...'];

/** Each comment, behind its role. */
function comments({ facts }: Parsed): string[] {
  return facts
    .map((fact) => fact.toEvent())
    .filter((event) => isEventOf(event, 'comment'))
    .map(({ role = 'plain', message }) => `${role}: ${message}`);
}

const commentsOf = (...texts: string[]): string[] => comments(parse(lines(...texts)));

describe('headings', () => {
  test("are tape's comments, but for a skipped test and the totals", () => {
    const tests = ['# SKIP s', '# a', '# b', 'ok 1 x', '# c', 'ok 2 y'];
    expect(commentsOf(VERSION, ...tests, '1..2', '# tests 2', '# pass  2', '# ok')).toEqual([
      'bookkeeping: SKIP s',
      'heading: a',
      'heading: b',
      'heading: c',
      'bookkeeping: tests 2',
      'bookkeeping: pass  2',
      'bookkeeping: ok',
    ]);
  });

  test.each([
    ['a failure', ['not ok 2 - y', ...THEIR_YAML]],
    ['the totals', ['1..1', '# tests 1']],
    ['a bail-out', ['Bail out! Unhandled error.']],
  ])("are zora's comments, which %s shows", (_, rest) => {
    expect(commentsOf(VERSION, '# a', 'ok 1 - x', ...rest)[0]).toBe('heading: a');
  });

  test('name a failure that comes after more tests than can wait', () => {
    const passes = Array(2000).fill('ok - x');
    expect(commentsOf(VERSION, '# a', ...passes, 'not ok - y', ...THEIR_YAML)).toEqual([
      'plain: a',
      'heading: a',
    ]);
  });

  test.each([
    ['our own failure', [VERSION, '# a', 'not ok 1 - x', ...OUR_YAML, '1..1']],
    ['our own later failure', [VERSION, '# a', 'ok 1 - x', 'not ok 2 - y', ...OUR_YAML, '1..2']],
    ['our own pass', [VERSION, '# a', 'ok 1 - x', '1..1']],
    ['a script', ['# a', 'ok 1 x', '1..1']],
    ['a failing script with a version', [VERSION, '# a', 'not ok 1 x', '1..1']],
    ['a leading plan', [VERSION, '# a', '1..1', 'ok 1 x']],
    ['a later comment', [VERSION, 'ok 1 x', '# a', 'ok 2 y', '1..2']],
    ['subtests', [VERSION, '# a', '    ok 1 x', '    1..1', 'ok 1 g', '1..1']],
    ['timed tests', [VERSION, '# a', 'ok 1 - x # time=1ms', '1..1', '# tests 1']],
  ])('are not found in a stream with %s', (_, texts) => {
    expect(commentsOf(...texts)[0]).toBe('plain: a');
  });
});

describe('bookkeeping', () => {
  test.each([
    [["# Seeded srand with seed '1' from local date."]],
    [['# random seed: R02S0', '# Start of t tests']],
    [[VERSION, '1..1', '# timeout set to 45']],
    [['ok 1', '1..1', '# pass 1']],
    [['ok 1', '# tests 1', '# fail 0']],
    [['ok 1', '# passed all 1 test(s)']],
  ])('ends %j', (texts) => {
    expect(commentsOf(...texts).at(-1)).toMatch(/^bookkeeping: /);
  });

  test.each(['seed 42', 'pass 2', 'Start of slow tests', 'module: db', 'failed 3 times', 'SKIP a'])(
    'is not "%s" from an unknown producer',
    (text) => {
      expect(commentsOf(`# ${text}`, 'not ok 1', '1..1')).toEqual([`plain: ${text}`]);
    },
  );

  test("is marked in the facts of Perl's Test2", () => {
    const note = (message: string): string =>
      `T2_EVENT: ${JSON.stringify({ _summary: message, event: { message } })}`;
    expect(commentsOf(note('Seeded srand with seed 1'), note('seed 42'))).toEqual([
      'bookkeeping: Seeded srand with seed 1',
      'plain: seed 42',
    ]);
  });
});

describe('an echo', () => {
  const closing = (inner: string, ...texts: string[]): ResultEvent | undefined =>
    parse(lines(`    ${inner}`, '    1..1', 'not ok 1 - g', ...texts)).results.at(-1);

  test.each([
    [['  ---', "  error: '1 subtest failed'", '  ...']],
    [["#   Failed test 'g'", '#   at a.t line 2.']],
    [['# exit=1']],
  ])('is %j, if a test inside has failed', (texts) => {
    expect(closing('not ok', ...texts)?.isEcho).toBe(true);
    expect(closing('ok', ...texts)?.isEcho).toBeUndefined();
  });

  test('is not a cause of its own', () => {
    const report = ["# Failed test 'g'", '# at a.t line 2.', '# Caught exception in subtest: no'];
    expect(closing('not ok', ...report)?.isEcho).toBeUndefined();
  });
});

test('the place that bats opens a message with is dropped', () => {
  expect(
    first('not ok 1 a', '# (in test file a.bats, line 7)', "#   `false' failed"),
  ).toMatchObject({
    diagnostics: { message: "`false' failed" },
    trace: { file: 'a.bats', line: 7 },
  });
});

describe('a log', () => {
  const line = (fact: Fact): string => `T2_EVENT: ${fact.toJson()}`;
  const at = (nested: number, event: TestEvent, fields?: FactFields): string =>
    line(Fact.fromEvent(event, { nested, ...fields }));
  const comment = (message: string): string => at(1, new CommentEvent({ message }));
  const failure = (number?: number): string =>
    at(1, new ResultEvent({ number, diagnostics: { operator: 'equal' } }));
  const file = (...texts: string[]): string[] => [
    at(0, new SubtestStartEvent()),
    ...texts,
    at(1, new SetPlanEvent({ count: 1 })),
    at(0, new ResultEvent(), { isSubtest: '1' }),
  ];
  const read = (log: LogMark, ...texts: string[]): Parsed =>
    parse(lines(line(new Fact({ log: { version: 1, ...log } })), ...texts));
  const tape = file(comment('a'), failure(1), comment('fail  1'));

  test('of a run without marks gets them, file by file', () => {
    const program = file(comment('connecting'), failure());
    expect(comments(read({ files: true }, ...tape, ...program, ...tape))).toEqual([
      'heading: a',
      'bookkeeping: fail  1',
      'plain: connecting',
      'heading: a',
      'bookkeeping: fail  1',
    ]);
  });

  test('of a run without marks gets its echoes', () => {
    const { results } = read(
      { files: true },
      ...file(
        at(1, new SubtestStartEvent()),
        at(2, new ResultEvent()),
        at(1, new ResultEvent({ diagnostics: { message: '1 subtest failed' } }), {
          isSubtest: '2',
        }),
      ),
    );
    expect(results.map(({ isEcho }) => isEcho)).toEqual([undefined, true, undefined]);
  });

  test.each([
    ['a marked run', { files: true, marked: true }],
    ['a program', {}],
  ])('of %s gets none', (_, log) => {
    expect(comments(read(log, ...tape))).toEqual(['plain: a', 'plain: fail  1']);
  });

  test('keeps those that it has', () => {
    const heading = at(1, new CommentEvent({ message: 'a', role: 'heading' }));
    const echo = at(1, new ResultEvent({ isEcho: true }));
    const parsed = read({ files: true, marked: true }, ...file(heading, echo));
    expect(comments(parsed)).toEqual(['heading: a']);
    expect(parsed.results[0]?.isEcho).toBe(true);
  });

  test('that is cut off says so by the kind of its problem, as an open brace does', () => {
    const kinds = ({ facts }: Parsed): string[] => facts.flatMap((fact) => fact.problemKind ?? []);
    expect(kinds(read({}))).toEqual(['unfinished']);
    expect(kinds(parse(lines('ok 1 - g {', '    ok 1')))).toEqual(['unfinished']);
  });
});
