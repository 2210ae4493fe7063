import {
  eventFromJson,
  exitProblem,
  fileOutcomeOf,
  fileResult,
  ResultEvent,
  shorten,
} from '@testwire/events';

const problems = exitProblem({ exit: 3 });
const earlier = fileOutcomeOf(fileResult({ name: 'a.t', problems, failures: ['adds'], exit: 3 }));
const result = fileResult({ name: 'a.t', ok: true, flaky: true, exit: 0, attempts: [earlier] });

test('an outcome survives JSON', () => {
  const copy = eventFromJson(JSON.parse(JSON.stringify(result))) as ResultEvent;
  expect(fileOutcomeOf(copy)).toEqual(result.fileOutcome);
});

test('the diagnostics are a view of it in plain words', () => {
  expect(result.diagnostics).toEqual({
    problems: [],
    exit: 0,
    signal: null,
    bail: null,
    flaky: true,
    attempts: [{ problems: ['exited with code 3'], failures: ['adds'] }],
  });
});

test('a result with diagnostics alone has an outcome too', () => {
  const diagnostics = { problems: ['exited with code 3', 'out of ink'], exit: 3, signal: null };
  expect(fileOutcomeOf(new ResultEvent({ name: 'a.t', diagnostics }))).toMatchObject({
    ok: false,
    exit: 3,
    signal: undefined,
    problems: [{ kind: 'exit' }, { kind: 'other', message: 'out of ink' }],
  });
});

test('a damaged outcome cannot pass a failing result', () => {
  const fileOutcome = { ok: true, problems: [null], exit: '1', attempts: 7 } as never;
  expect(fileOutcomeOf(new ResultEvent({ fileOutcome }))).toMatchObject({
    ok: false,
    exit: undefined,
    attempts: [],
    problems: [{ kind: 'other' }],
  });
});

test.each([
  ['tea', 'tea'],
  ['teapot', 'tea…'],
  ['te🍵', 'te…'],
])('shorten(%j, 3) is %j', (text, short) => {
  expect(shorten(text, 3)).toBe(short);
});

test('a problem that an older release worded more briefly keeps its kind', () => {
  const stored = new ResultEvent({
    diagnostics: { problems: ['line 1: planned 2 tests but ran 1'] },
  });
  const message = 'planned 2 tests but ran 1 (not counting nested results)';
  const history = { problems: [{ kind: 'plan', message }] } as never;
  expect(fileOutcomeOf(stored, history).problems).toEqual([
    { kind: 'plan', message: 'line 1: planned 2 tests but ran 1' },
  ]);
});
