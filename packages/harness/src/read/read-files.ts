import { accessSync, constants, statSync } from 'node:fs';
import {
  messageOf,
  type Problem,
  type ReadonlyHistory,
  type RunDescription,
  TestwireError,
} from '@testwire/events';
import { ByteDecoder } from '@testwire/harness-fact';
import { RunWriter, TestState, type TestStateOptions } from '@testwire/test-state';
import { remarksOf } from '../run/remarks-of.js';
import { ONLY_HELPERS } from '../run/testless-files.js';
import { type DecodingOptions, DetectingParser } from './detecting-parser.js';
import { fileChunks } from './file-chunks.js';
import type { LogReplay } from './log-replay.js';
import { MergedReports } from './merged-reports.js';
import { SavedStream } from './saved-stream.js';
import { shardProblems } from './shard-problems.js';

type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

/** The handlers to post to, as for `TestState.create`, and how to read. */
export interface ReadOptions extends Omit<TestStateOptions, 'replay'>, DecodingOptions {
  /** What `-` reads. Standard input by default. */
  stdin?: Chunks | undefined;
  /** What a reader of the run should know besides, as from `findReports`. */
  notes?: readonly string[] | undefined;
}

const STDIN = '-';
/** An input that is silent for so long has paused. */
const PAUSE_MS = 100;

const NO_TESTS: Problem = { kind: 'empty', message: 'no test ran: no report holds one' };

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
};

/**
 * Posts saved TAP, fact logs and reports as one run, and resolves to the history of its top level:
 * `testWasSuccessful` is the verdict. `-`, or no path at all, is standard input. A path that cannot
 * be read, or an unknown encoding, is refused before anything is posted.
 */
export async function readFiles(
  paths: readonly string[],
  { encoding, decoders, stdin, notes = [], ...handlers }: ReadOptions = {},
): Promise<ReadonlyHistory> {
  const names = paths.length > 0 ? paths : [STDIN];
  checkInputs(names, encoding);
  const writer = new RunWriter(TestState.create({ ...handlers, replay: true }));
  const logs: LogReplay[] = [];
  const reports = new MergedReports();
  let hasTests = false;
  writer.start();
  for (const name of names) {
    const chunks = name === STDIN ? (stdin ?? process.stdin) : fileChunks(name, Boolean(decoders));
    const stream = new SavedStream(writer, name, reports);
    await readStream(chunks, stream, { encoding, decoders, isLive: name === STDIN });
    logs.push(...stream.logs);
    hasTests ||= stream.hasTests;
  }
  if (reports.hasEmpty && !hasTests && !writer.hasFailed) writer.fail(NO_TESTS);
  endMergedRun(writer, logs, { ...reports.times, notes: [...notes] });
  return writer.history;
}

async function readStream(
  chunks: Chunks,
  stream: SavedStream,
  { isLive, ...options }: DecodingOptions & { isLive: boolean },
): Promise<void> {
  const parser = new DetectingParser({ ...options, onFact: (fact) => stream.accept(fact) });
  let problem: Problem | undefined;
  const pause = isLive ? setTimeout(() => parser.flushReport(), PAUSE_MS).unref() : undefined;
  try {
    for await (const chunk of chunks) {
      parser.write(chunk);
      pause?.refresh();
      if (parser.hasGivenUp) break;
    }
  } catch (error) {
    problem = { kind: 'unfinished', message: `cannot be read to its end: ${messageOf(error)}` };
  }
  clearTimeout(pause);
  parser.end();
  stream.end(problem);
}

function endMergedRun(writer: RunWriter, logs: readonly LogReplay[], rest: RunDescription): void {
  const shards = logs.flatMap(({ name, programs, run: { shard, fileList } }) =>
    shard ? { ...shard, name, fileList, programs } : [],
  );
  for (const message of shardProblems(shards)) writer.fail({ kind: 'shard', message });
  const helpers = logs.flatMap(({ run }) => run.helpers ?? []);
  // No shard could tell that the others had no tests either.
  const isOnlyHelpers = helpers.length === shards[0]?.fileList?.count;
  if (isOnlyHelpers && !writer.hasFailed) writer.fail(ONLY_HELPERS);
  // A stored run fails this one, even if its reason has not arrived.
  const failed = logs.find(({ hasFailed }) => hasFailed);
  if (failed && !writer.hasFailed)
    writer.fail({ kind: 'other', message: `the run in ${failed.name} failed` });

  const runs = [...logs.map(({ run }) => run), rest];
  const notes = runs.flatMap((run) => run.notes ?? []);
  const starts = runs.flatMap((run) => run.startedAt ?? []).sort((a, b) => a - b);
  // Shards run side by side, so the run took as long as the slowest.
  const times = runs.flatMap((run) => run.durationMs ?? []).sort((a, b) => b - a);
  writer.end({ startedAt: starts[0], durationMs: times[0], ...remarksOf(helpers, notes) });
}

function checkInputs(names: readonly string[], encoding: string | undefined): void {
  new ByteDecoder(encoding);
  if (names.indexOf(STDIN) !== names.lastIndexOf(STDIN)) {
    throw new TestwireError('INVALID_ARGUMENT', 'Standard input (-) can be read only once.');
  }
  for (const name of names) if (name !== STDIN) checkReadable(name);
}

function checkReadable(path: string): void {
  const refusal = (reason: string, cause?: unknown): TestwireError =>
    new TestwireError('FILE_NOT_READABLE', `Cannot read ${path}: ${reason}.`, { cause });
  try {
    accessSync(path, constants.R_OK);
  } catch (cause) {
    throw refusal(REASONS[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause), cause);
  }
  if (statSync(path).isDirectory()) throw refusal('it is a folder. Name the files in it');
}
