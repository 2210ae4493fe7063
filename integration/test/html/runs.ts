import {
  type FileOutcome,
  fileResult,
  OutputEvent,
  ResultEvent,
  type RunDescription,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  type TestEvent,
} from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import HtmlFormatter from '@testwire/formatter-html';
import { RunWriter, TestState } from '@testwire/test-state';

type Result = ConstructorParameters<typeof ResultEvent>[0];

export const pass = (name: string, more: Result = {}) => [
  new ResultEvent({ name, pass: true, ...more }),
];
export const fail = (name: string, more: Result = {}) => [
  new ResultEvent({ name, pass: false, ...more }),
];
export const print = (text: string, stream: 'stdout' | 'stderr' = 'stdout') => [
  new OutputEvent({ text, stream }),
];

const isOk = (events: TestEvent[]) => !events.some((event) => event.causesFail);

function subtest(name: string, body: TestEvent[][], result: ResultEvent): TestEvent[] {
  const count = body.filter((events) => events[0]?.eventType !== 'output').length;
  return [
    new SubtestStartEvent({ name }),
    ...body.flat(),
    new SetPlanEvent({ count }),
    new SubtestEndEvent({ result }),
  ];
}

export function group(name: string, body: TestEvent[][], durationMs?: number): TestEvent[] {
  return subtest(name, body, new ResultEvent({ name, pass: isOk(body.flat()), durationMs }));
}

export function file(
  name: string,
  body: TestEvent[][],
  more: Partial<FileOutcome> = {},
): TestEvent[] {
  return subtest(
    name,
    body,
    fileResult({ name, ok: isOk(body.flat()) && !more.problems, ...more }),
  );
}

export function attempt(more: Partial<FileOutcome>): FileOutcome {
  return fileResult({ name: '', ...more }).fileOutcome as FileOutcome;
}

/** The page for a run of `files`. */
export function pageOf(
  files: TestEvent[][],
  run: RunDescription & { problem?: string } = {},
): string {
  const streamer = new MemoryStreamer();
  const writer = new RunWriter(
    TestState.create({ replay: true, formatters: [new HtmlFormatter({ streamer })] }),
  );
  const { problem, ...description } = run;
  writer.start();
  for (const event of files.flat()) writer.postEvent(event);
  if (problem) writer.fail({ kind: 'other', message: problem });
  writer.end(description);
  return streamer.text('out');
}

/** A run with something for every section. A test fails at the start of the file `source`. */
export function shopPage(source: string): string {
  const at = (job: number, startedAt: number, durationMs: number, index = 1) => ({
    ...{ job, startedAt, durationMs },
    shard: { index, count: 2 },
  });
  const total = {
    diagnostics: { expected: { total: 12 }, actual: { total: 10 } },
    trace: { file: source, line: 1, column: 1 },
  };
  const thrown = { message: 'no such row', errorClass: 'TypeError', cause: new Error('reset') };
  return pageOf(
    [
      file(
        'cart.test.js',
        [
          group('totals', [pass('adds'), print('tax table loaded'), fail('adds tax', total)], 300),
          pass('twice', { durationMs: 20 }),
          pass('twice', { durationMs: 700 }),
          pass('ships', { skip: 'no network' }),
          fail('rounds', { todo: 'not decided' }),
        ],
        { ...at(1, 1000, 1100), rerun: ['testwire', 'cart.test.js'], grepReaches: 'tests' },
      ),
      file(
        'crash.t [unit]',
        [fail('loads', { diagnostics: thrown }), print('out of memory', 'stderr')],
        {
          ...at(2, 1000, 400),
          project: 'unit',
          problems: [{ kind: 'signal', message: 'killed by SIGKILL' }],
        },
      ),
      file('stock.test.js', [pass('counts')], {
        ...at(2, 1900, 500),
        flaky: true,
        attempts: [attempt({ ...at(2, 1400, 500), failures: ['stock > answers'] })],
      }),
      file(
        'search.test.js',
        [pass('ranks', { diagnostics: { earlierFailures: [{ message: 'index not ready' }] } })],
        {
          ...at(1, 90_000, 4000, 2),
          warnings: ['leaking: a process held its output'],
        },
      ),
    ],
    { problem: 'interrupted', notes: ['Try --only-failed next.'], durationMs: 4000 },
  );
}
