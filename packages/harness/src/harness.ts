import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { messageOf, type ReadonlyHistory } from '@testwire/events';
import { RunWriter, TestState } from '@testwire/test-state';
import { findTests } from './find/find-tests.js';
import { checkOptions, type HarnessOptions, type RunOptions } from './harness-options.js';
import { type Command, commandFor } from './launch/command-for.js';
import { environmentFor } from './launch/environment-for.js';
import { GrepCheck } from './run/grep-check.js';
import { SavedState } from './run/saved-state.js';
import { Scheduler } from './run/scheduler.js';

const DEFAULT_TIMEOUT_MS = 600_000;

export interface RunResult {
  ok: boolean;
  /** Of the top level, where each file is one result. */
  history: ReadonlyHistory;
  /** The files that have no result, because the run was stopped. */
  notRun: string[];
}

/** Finds test programs, runs them, and posts each as a subtest of one run. */
export class Harness {
  readonly #options: HarnessOptions & { directory: string };
  readonly #saved: SavedState | undefined;
  readonly #warn: (message: string) => void;

  constructor(options: HarnessOptions = {}) {
    checkOptions(options);
    const { remember, onlyFailed, onWarning = process.emitWarning } = options;
    const directory = resolve(options.directory ?? '.');
    this.#options = { ...options, directory };
    this.#warn = onWarning;
    this.#saved = remember || onlyFailed ? new SavedState(directory, onWarning) : undefined;
  }

  /**
   * The programs that files, folders and globs stand for; with none, those of the project. Throws
   * if a path yields nothing, but `shard` and `onlyFailed` may then leave none.
   */
  find(paths: readonly string[] = []): string[] {
    const { directory, defaultPaths = [], exclude = [], shard, onlyFailed } = this.#options;
    const saved = onlyFailed && !this.#saved?.isEmpty ? this.#saved : undefined;
    if (saved && paths.length === 0 && !shard) return saved.failures.sort();
    const found = findTests(paths.length > 0 ? paths : defaultPaths, directory, exclude);
    if (onlyFailed && !saved) this.#warn('No earlier run is on record, so all files are taken.');
    // Dealt out by name alone, so that every machine makes the same parts.
    const part = shard
      ? found.sort().filter((_, at) => at % shard.count === shard.index - 1)
      : found;
    return saved ? part.filter((file) => saved.hasFailed(file)) : part;
  }

  /** How `file` would be run. */
  commandFor(file: string): Command {
    const usual = commandFor(file, this.#options);
    return this.#options.commandFor?.(file, usual) ?? usual;
  }

  /** Settles once no process is left. If a handler throws, the run stops and this rejects. */
  async run(
    files: readonly string[],
    { signal, onProgress, ...handlers }: RunOptions = {},
  ): Promise<RunResult> {
    const { directory, include, env, shard, remember, ...options } = this.#options;
    const state = TestState.create({ ...handlers, replay: true });
    const grep = options.grep === undefined ? undefined : new GrepCheck(options.grep);
    if (grep) state.ec.addLateHandlers(grep);
    const writer = new RunWriter(state);
    const saved = remember ? this.#saved : undefined;
    const scheduler = new Scheduler(this.#slowestFirst(files), writer, {
      directory,
      env: environmentFor(directory, include, env),
      merge: options.merge ?? false,
      encoding: options.encoding,
      decoders: options.decoders,
      live: options.live ?? false,
      debug: options.debug ?? false,
      grep: options.grep,
      rerunFor: options.rerunFor,
      slowMs: options.slowMs,
      onSlow: options.onSlow,
      jobs: options.jobs ?? availableParallelism(),
      timeoutMs: options.timeoutMs ?? DEFAULT_TIMEOUT_MS,
      retries: options.retries ?? 0,
      bail: options.bail ?? false,
      commandFor: (file) => this.commandFor(file),
      onFileEnd: ({ name, ok, durationMs = 0 }) => saved?.record(name, ok, durationMs),
      signal,
      onProgress,
    });
    const start = performance.now();
    writer.start({ shard, startedAt: Date.now() });
    writer.throwHandlerError();
    await scheduler.runAll();
    const { errors } = scheduler;
    if (errors.length > 0) writer.fail({ kind: 'handler', message: messageOf(errors[0]) });
    if (grep?.problem && files.length > 0 && scheduler.notRun.length === 0)
      writer.fail(grep.problem);
    writer.end({ durationMs: Math.round(performance.now() - start), notes: grep?.notes });
    if (errors.length > 0) throw errors[0];
    saved?.save();
    const { history } = writer;
    return { ok: history.testWasSuccessful, history, notRun: scheduler.notRun };
  }

  /** A file that has never run may be the slowest of all. */
  #slowestFirst(files: readonly string[]): readonly string[] {
    if (this.#options.keepOrder || this.#options.jobs === 1) return files;
    const timed = files.map((file) => ({ file, ms: this.#saved?.durationOf(file) ?? Infinity }));
    return timed.sort((a, b) => (a.ms === b.ms ? 0 : b.ms - a.ms)).map(({ file }) => file);
  }
}
