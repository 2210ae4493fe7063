import {
  AbortEvent,
  CommentEvent,
  ResultEvent,
  type RunState,
  registerEvent,
  SetPlanEvent,
  TestEndEvent,
  TestEvent,
  TestMetadataEvent,
} from '@testwire/events';
import { type FileEnding, FileReader, type Shard } from '@testwire/harness';
import type { TestState } from '@testwire/test-state';
import { logOf, read } from './recorder';

function finish(state: TestState): void {
  state.postEvent(new SetPlanEvent({ count: state.history.resultCount }));
  state.postEvent(new TestEndEvent());
}

const programLog = (body: (state: TestState) => void): string =>
  logOf((state) => {
    body(state);
    finish(state);
  });

function runLog(
  files: Record<string, [string, FileEnding?]>,
  shard?: Shard,
  last?: (state: TestState) => void,
): string {
  return programLog((state) => {
    state.postEvent(new TestMetadataEvent({ metadata: { files: true, shard } }));
    for (const [name, [text, ending]] of Object.entries(files)) {
      const reader = new FileReader({ name, state });
      reader.write(text);
      reader.end(ending);
    }
    last?.(state);
  });
}

const PASS = 'ok\n1..1\n';

describe("a test program's facts", () => {
  test('bring a custom event whole', async () => {
    class CoverageEvent extends TestEvent {
      readonly eventType = 'coverage';
      lines = new Map([['a.js', 7n]]);
      override get causesFail() {
        return true;
      }
    }
    const { ok, recorder } = await read(
      programLog((state) => state.postEvent(new CoverageEvent())),
    );
    const event = recorder.events.find(({ eventType }) => eventType === 'coverage');
    expect(event).toMatchObject({ lines: new Map([['a.js', 7n]]), causesFail: true });
    expect(ok).toBe(false);
  });

  test.each([false, true])(
    'count what updateState counted once (class registered: %s)',
    async (isKnown) => {
      class BatchEvent extends TestEvent {
        readonly eventType = `batch${isKnown}`;
        override updateState(state: RunState) {
          state.bump(true);
          state.bump(true);
        }
      }
      if (isKnown) registerEvent(BatchEvent);
      const log = programLog((state) => state.postEvent(new BatchEvent()));
      expect(await read(log)).toMatchObject({ ok: true, problems: [] });
    },
  );

  test('bring a failure that only the history knows', async () => {
    const log = programLog((state) => state.history.bumpFail('a leak'));
    expect(await read(log)).toMatchObject({ ok: false, problems: ['a leak'] });
  });

  test("bring a handler's error", async () => {
    const log = programLog((state) => {
      state.addLateHandlers({
        acceptEvent: (event) => event.eventType === 'comment' && JSON.parse(''),
      });
      expect(() => state.postEvent(new CommentEvent({ message: 'hi' }))).toThrow();
    });
    expect(await read(log)).toMatchObject({
      ok: false,
      problems: [expect.stringContaining('a handler')],
    });
  });

  test('fail on a result after their end', async () => {
    const log = logOf((state) => {
      finish(state);
      state.postEvent(new ResultEvent({ pass: true }));
    });
    expect((await read(log)).ok).toBe(false);
  });

  test.each([
    '{"event":{"eventType":"comment"}}',
    '{"event":{"eventType":"setPlan","count":-1}}',
    '{"causes_fail":1,"event":{"eventType":"testEnd"}}',
    '{"tally":{"tests":1e15,"passed":1e15,"failures":0,"problems":[]}}',
  ])('fail on the fact %s', async (json) => {
    expect((await read(`${programLog(() => {})}T2_EVENT: ${json}\n`)).ok).toBe(false);
  });
});

describe('a stored run', () => {
  const attempts = [{ problems: ['timed out'], failures: [] }];
  const log = runLog({
    a: [PASS, { exit: 0, durationMs: 12.5, flaky: true, attempts }],
    b: ['1..2\nok\n', { exit: null, signal: 'SIGKILL' }],
    c: ['    Bail out! down\n', { exit: 255 }],
    d: ['1..0 # SKIP no oven\n'],
  });

  test('replays with the same files, also behind a banner', async () => {
    expect(await read(`> npm test\n${log}`)).toMatchObject({
      ok: false,
      runProblems: [],
      files: [
        {
          name: 'a',
          pass: true,
          durationMs: 12.5,
          diagnostics: { exit: 0, flaky: true, attempts },
        },
        {
          name: 'b',
          pass: false,
          diagnostics: {
            signal: 'SIGKILL',
            problems: ['killed by SIGKILL', 'output line 1: planned 2 tests but ran 1'],
          },
        },
        { name: 'c', pass: false, diagnostics: { exit: 255, bail: 'down' } },
        { name: 'd', pass: true, skip: 'no oven' },
      ],
    });
  });

  test.each([
    [(state: TestState) => state.history.bumpFail('the disk is full'), 'the disk is full'],
    [
      (state: TestState) => state.postEvent(new AbortEvent({ reason: 'interrupted' })),
      'Bail out!  interrupted',
    ],
  ])('keeps a failure of the run as a whole (%#)', async (last, problem) => {
    const text = runLog({ a: [PASS] }, undefined, last) + runLog({ b: [PASS] });
    expect(await read(text)).toMatchObject({ ok: false, runProblems: [problem], files: [{}, {}] });
  });

  test('fails wherever it is cut off, and says so', async () => {
    const whole = runLog({ a: [PASS], b: [PASS] }).trimEnd();
    expect((await read(whole)).ok).toBe(true);
    for (let length = whole.length - 1; length > 0; length -= 23) {
      const { ok, problems, runProblems } = await read(whole.slice(0, length));
      expect(ok).toBe(false);
      if (length > 250) expect([...problems, ...runProblems].join()).toMatch('cut off');
    }
  });

  test('fails if a test or a file has gone from its middle', async () => {
    const lines = runLog({ a: ['ok - lost\n1..1\n'] }).split('\n');
    const without = (pattern: RegExp) =>
      read(lines.filter((line) => !pattern.test(line)).join('\n'));
    expect((await without(/lost/)).problems).toEqual([
      expect.stringContaining('planned 1 test but ran 0'),
    ]);
    expect((await without(/subtest/i)).runProblems).toEqual([
      expect.stringContaining('planned 1 test but ran 0'),
    ]);
  });

  test('of a later version is refused', async () => {
    const { ok, problems } = await read(log.replace('"version":1', '"version":2'));
    expect(problems[0]).toMatch('format version 2, but this Testwire reads only version 1');
    expect(ok).toBe(false);
  });
});

describe('shards', () => {
  const shard = (index: number, count: number) =>
    runLog({ [`file ${index}`]: [PASS] }, { index, count });

  test('merge into one run, in any order', async () => {
    expect(await read(shard(2, 2) + shard(1, 2))).toMatchObject({
      ok: true,
      files: [{ name: 'file 2' }, { name: 'file 1' }],
    });
  });

  test.each([
    [shard(1, 3) + shard(3, 3), 'shard 2/3 is missing'],
    [shard(1, 1) + shard(1, 1), 'shard 1/1 is repeated: in - and in -'],
    [shard(1, 1) + shard(2, 2), '- is shard 2/2, but - is one of 1'],
  ])('fail unless each is there once (%#)', async (text, problem) => {
    expect(await read(text)).toMatchObject({ ok: false, runProblems: [problem] });
  });
});
