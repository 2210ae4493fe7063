import { AbortEvent, CommentEvent, TestEvent } from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import JsonFormatter from '@testwire/formatter-json';
import { TestState } from '@testwire/test-state';
import { fail, group, level, pass, run } from './streams';

function printed(events: TestEvent[]): MemoryStreamer {
  const streamer = new MemoryStreamer();
  const state = TestState.create({ replay: true, formatters: [new JsonFormatter({ streamer })] });
  for (const event of events) state.postEvent(event);
  return streamer;
}

const report = (events: TestEvent[]) => JSON.parse(printed(events).text('out'));

test('a run has exactly the documented shape', () => {
  const diagnostics = { exit: 0, problems: ['planned 3 tests but ran 2'] };
  const events = [new CommentEvent({ message: 'no test' }), pass('adds')];
  expect(report(run(group('t/cart.t', events, { diagnostics })))).toEqual({
    ok: false,
    files: [
      {
        name: 't/cart.t',
        ok: false,
        exit: 0,
        signal: null,
        flaky: false,
        skip: null,
        bail: null,
        problems: ['planned 3 tests but ran 2'],
        tests: [{ number: 1, name: 'adds', ok: true, todo: null, skip: null, tests: [] }],
      },
    ],
  });
});

test('a failure is ok inside a subtest that only its result shows to be a todo', () => {
  const inner = () => [group('inner', [fail('deep')])];
  const file = group('a', [group('todo', inner(), { todo: 'later' }), group('real', inner())]);
  expect(report(run(file)).files[0].tests).toMatchObject([
    { ok: true, todo: 'later', tests: [{ ok: true, tests: [{ ok: true }] }] },
    { ok: false, todo: null, tests: [{ ok: false, tests: [{ ok: false }] }] },
  ]);
});

test('any name stays text', () => {
  const name = '\0"\\\n\ud800}]';
  expect(report(run(group(name, [fail(name)]))).files).toMatchObject([{ name, tests: [{ name }] }]);
});

test('a subtest that bailed out is no test point, but its tests are kept', () => {
  const cut = group('cut', [fail('inside'), new AbortEvent({ reason: 'no database' })]);
  expect(report(level([pass('first'), cut])).files[0]).toMatchObject({
    ok: false,
    bail: 'no database',
    tests: [{ name: 'first' }],
    unfinished: [{ name: 'cut', number: null, tests: [{ name: 'inside', ok: false }] }],
  });
});

test('a flaky file keeps its attempts, and a run its own problems', () => {
  const attempts = [{ problems: [], failures: ['races'] }];
  const file = group('a', [pass('races')], { pass: true, diagnostics: { flaky: true, attempts } });
  expect(report(run(file, new AbortEvent({ reason: 'interrupted' })))).toMatchObject({
    ok: false,
    problems: [expect.stringContaining('interrupted')],
    files: [{ ok: true, flaky: true, attempts }],
  });
});

test('a single program is one file, and a custom event that counts is a test', () => {
  class Coverage extends TestEvent {
    readonly eventType = 'coverage';
    override get incrementsCount(): boolean {
      return true;
    }
  }
  expect(report(level([pass('a'), new Coverage()]))).toMatchObject({
    ok: true,
    files: [{ ok: true, tests: [{ name: 'a' }, { number: 2, name: 'Coverage', ok: true }] }],
  });
});

test('a result after the end leaves the document whole, and is pointed out', () => {
  const streamer = printed([...level([pass('a')]), fail('late')]);
  expect(JSON.parse(streamer.text('out')).files).toHaveLength(1);
  expect(streamer.text('err')).toBe('The run fails: "late" came after its end.\n');
});

test('a report too long for memory comes back whole', () => {
  const tests = Array.from({ length: 5000 }, (_, index) => fail(`😀 ${index}`));
  const [{ tests: inside }] = report(run(group('a', [group('b', tests)]))).files[0].tests;
  expect(inside).toMatchObject(tests.map(({ name }) => ({ name, ok: false })));
});
