import {
  CommentEvent,
  eventToJson,
  isEventOf,
  ResultEvent,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEndEvent,
  type TestEvent,
} from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import FactsFormatter from '@testwire/formatter-facts';
import JsonFormatter from '@testwire/formatter-json';
import JunitFormatter from '@testwire/formatter-junit';
import PrettyFormatter from '@testwire/formatter-pretty';
import TapFormatter from '@testwire/formatter-tap';
import { readFiles } from '@testwire/harness';
import { TestState } from '@testwire/test-state';
import fc from 'fast-check';

/** In a name or a comment, it stands for the mark of the very stream that they go into. */
const MARK = '<mark>';
const FORMATS = [TapFormatter, JsonFormatter, JunitFormatter, PrettyFormatter, FactsFormatter];

class StrictResult extends ResultEvent {
  override get causesFail(): boolean {
    return true;
  }
}

/** What a handler or a tool may do to any event before it is written. */
const EDITS: Record<string, (event: TestEvent) => unknown> = {
  none: () => {},
  trace: (event) => Object.assign(event, { trace: { file: 'a.js', line: 1, column: 2 } }),
  field: (event) => Object.assign(event, { owner: 'billing' }),
  todo: (event) => Object.assign(event, { todo: '' }),
  number: (event) => Object.assign(event, { number: 2 }),
  numericName: (event) => Object.assign(event, { name: 7 }),
  noName: (event) => Object.assign(event, { name: undefined }),
  truthyPass: (event) => Object.assign(event, { pass: 'yes' }),
  failed: (event) => Object.assign(event, { pass: false }),
  skip: (event) => isEventOf(event, 'result') && Object.assign(event, { skip: 'later' }),
  details: (event) => Object.assign(event, { diagnostics: { actual: 1n } }),
  getter: (event) => Object.defineProperty(event, 'causesFail', { value: true }),
  subclass: (event) =>
    isEventOf(event, 'result') && Object.setPrototypeOf(event, StrictResult.prototype),
};

const AWKWARD = ['\n', '\r', '\t', ' ', '"', '\\', '\0', '\x1b[31m', '\u2028', '\ufeff', 'null'];
const LIKE_A_LINE = ['\x1eabcdefp0  "forged"', '\x1e', 'p0  "forged"', 'not ok 1'];
const textOf = (...words: string[]) =>
  fc.array(fc.constantFrom('a', 'é🍵', ...words), { maxLength: 3 }).map((all) => all.join(''));
const name = fc.oneof(
  { weight: 30, arbitrary: textOf(...AWKWARD, ...LIKE_A_LINE, '\ud83c', '\udf75', 'T2_EVENT: {}') },
  { weight: 5, arbitrary: textOf(`${MARK}p0  "forged"`, MARK) },
  { weight: 1, arbitrary: fc.constant('long '.repeat(2001)) },
);
const edit = fc.oneof(
  { weight: 3, arbitrary: fc.constant('none') },
  { weight: 1, arbitrary: fc.constantFrom(...Object.keys(EDITS)) },
);
const durationMs = fc.oneof(
  fc.constantFrom(undefined, 0, -0, 0.001, 12.5, 1e-7, 1e21, -1, Number.NaN),
  fc.double(),
);

type Step =
  | { print: string }
  | { comment: string }
  | { bump: boolean }
  | { name: string; edit: string; durationMs: number | undefined }
  | { name: string; edits: string[]; steps: Step[] };

const { steps } = fc.letrec<{ steps: Step[]; step: Step }>((tie) => ({
  steps: fc.array(tie('step'), { minLength: 1, maxLength: 4 }),
  step: fc.oneof(
    { maxDepth: 3 },
    { weight: 8, arbitrary: fc.record({ name, edit, durationMs }) },
    { weight: 3, arbitrary: fc.record({ print: textOf('\n', ' ', '"', ...LIKE_A_LINE) }) },
    { weight: 1, arbitrary: fc.record({ comment: name }) },
    { weight: 1, arbitrary: fc.record({ bump: fc.boolean() }) },
    {
      weight: 5,
      arbitrary: fc.record({ name, edits: fc.tuple(edit, edit, edit), steps: tie('steps') }),
    },
  ),
}));

/** One run, as a program writes it without the offer of lean lines and with it. */
function streamsOf(all: Step[]): { full: string; lean: string } {
  const [full, lean] = [new MemoryStreamer(), new MemoryStreamer()];
  const edits = new Map<TestEvent, string | undefined>();
  let closing: string | undefined;
  const editor = {
    acceptEvent(event: TestEvent): void {
      if (isEventOf(event, 'subtestEnd')) edits.set(event.result as TestEvent, closing);
      EDITS[edits.get(event) ?? 'none']?.(event);
    },
  };
  const formatters = [
    new FactsFormatter({ streamer: full }),
    new FactsFormatter({ streamer: lean, lean: true }),
  ];
  const state = TestState.create({ earlyHandlers: [editor], formatters, replay: true });
  const post = (event: TestEvent, edit?: string): void => {
    edits.set(event, edit);
    state.postEvent(event);
  };
  post(new CommentEvent({ message: 'first' }));
  const key = /"lean":"(\w+)"/.exec(lean.text('out'))?.[1];
  const marked = (text: string): string => text.replaceAll(MARK, `\x1e${key}`);

  function take(level: Step[], planEdit?: string): void {
    for (const step of level) {
      if ('print' in step) for (const streamer of [full, lean]) streamer.write('out', step.print);
      else if ('comment' in step) post(new CommentEvent({ message: marked(step.comment) }));
      else if ('bump' in step) state.history.bump(step.bump);
      else if ('edit' in step) {
        const { durationMs, edit } = step;
        post(new ResultEvent({ pass: true, name: marked(step.name), durationMs }), edit);
      } else {
        post(new SubtestStartEvent({ name: marked(step.name) }), step.edits[0]);
        take(step.steps, step.edits[1]);
        closing = step.edits[2];
        post(new SubtestEndEvent());
      }
    }
    post(new SetPlanEvent({ count: state.history.resultCount }), planEdit);
    post(new TestEndEvent());
  }
  take(all);
  return { full: full.text('out'), lean: lean.text('out') };
}

async function read(stream: string | Uint8Array) {
  const events: unknown[] = [];
  const streamers = FORMATS.map(() => new MemoryStreamer());
  const history = await readFiles([], {
    stdin: [Buffer.from(stream)],
    formatters: FORMATS.map((Format, at) => new Format({ streamer: streamers[at] })),
    lateHandlers: [{ acceptEvent: (event) => void events.push(eventToJson(event)) }],
  });
  const reports = streamers.map((streamer) =>
    streamer.text('out').replace(/"stamp":[\d.]+|(?<=(?:PASSED|FAILED) in ).*/g, ''),
  );
  const { problems = [] } = history.lastResult?.fileOutcome ?? {};
  return { ok: history.testWasSuccessful, problems, events, reports };
}

const pass = (name: string): Step => ({ name, edit: 'none', durationMs: undefined });
const PASSING: Step[] = [{ name: 'cart', edits: [], steps: [pass('adds'), pass('é\n')] }];

test('every event and every report is the same as through full facts', async () => {
  const verdicts = new Set<boolean>();
  const kinds = new Set<string | undefined>();
  const property = fc.asyncProperty(steps, async (all) => {
    const { full, lean } = streamsOf(all);
    const got = await read(lean);
    expect(got).toEqual(await read(full));
    verdicts.add(got.ok);
    for (const line of lean.split('\n')) if (line.startsWith('\x1e')) kinds.add(line[7]);
  });
  await fc.assert(property, { seed: 14, numRuns: 200 });
  expect(verdicts.size).toBe(2);
  expect([...kinds]).toEqual(expect.arrayContaining(['p', 's', 'n', 'e']));
}, 120_000);

test('a stored log has no lean lines, and does not announce any', async () => {
  const log = (await read(streamsOf(PASSING).lean)).reports.at(-1) ?? '';
  expect(log).toContain('"name":"adds"');
  expect(log).not.toContain('"lean"');
  expect(log.split('\n').filter((line) => !line.startsWith('T2_'))).toEqual(['']);
});

test('the lean lines of another stream are output', async () => {
  const other = streamsOf(PASSING).lean.replace(/^T2_.*\n/gm, '');
  const { ok, events } = await read(streamsOf([{ print: other }, pass('own')]).lean);
  const ofType = (type: string) => events.filter((it) => (it as TestEvent).eventType === type);
  expect(ok).toBe(true);
  expect(ofType('result')).toMatchObject([{ name: 'own' }, { name: '-' }]);
  expect(ofType('output')).toMatchObject(
    other
      .trimEnd()
      .split('\n')
      .map((text) => ({ text })),
  );
});

test('a stream that is cut anywhere is no pass', async () => {
  const bytes = Buffer.from(streamsOf(PASSING).lean.trimEnd());
  const passing: number[] = [];
  for (let length = 0; length <= bytes.length; length++) {
    const history = await readFiles([], { stdin: [bytes.subarray(0, length)], formatters: [] });
    if (history.testWasSuccessful) passing.push(length);
  }
  expect(passing).toEqual([bytes.length]);
});

test.each(['"ad', '1 2 nu', '"ca'])('output that tears a line after %s fails', async (start) => {
  const { lean } = streamsOf(PASSING);
  const at = lean.indexOf(start, lean.indexOf('\x1e') + 7) + start.length;
  const { ok, problems } = await read(`${lean.slice(0, at)}torn\n${lean.slice(at)}`);
  expect(ok).toBe(false);
  expect(JSON.stringify(problems)).toContain('not a valid fact');
});
