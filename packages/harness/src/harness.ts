import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { messageOf, type ReadonlyHistory } from '@testwire/events';
import { RunWriter, TestState } from '@testwire/test-state';
import { Findings } from './find/findings.js';
import { type Selection, selectTests } from './find/selection.js';
import { checkOptions, type HarnessOptions, type RunOptions } from './harness-options.js';
import { ProcessPool } from './isolation/process-pool.js';
import { type Command, commandFor } from './launch/command-for.js';
import { environmentFor } from './launch/environment-for.js';
import { languageOf } from './launch/language-of.js';
import { load } from './load.js';
import { GrepCheck } from './run/grep-check.js';
import { remarksOf } from './run/remarks-of.js';
import { SavedState } from './run/saved-state.js';
import { Scheduler } from './run/scheduler.js';
import { ONLY_HELPERS, TestlessFiles } from './run/testless-files.js';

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
  /** By absolute path, for each file that `find` has found rather than been given. */
  readonly #findings = new Map<string, Findings>();
  /** That of the latest `find`. */
  #selection: Selection | undefined;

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
   * if a path yields nothing, but `shard` and `onlyFailed` may then leave none. Only a file that is
   * found here, and not given by name, can prove to be a helper when it is run.
   */
  find(paths: readonly string[] = []): string[] {
    const { directory, onlyFailed } = this.#options;
    const saved = onlyFailed && !this.#saved?.isEmpty ? this.#saved : undefined;
    this.#selection = selectTests(paths, this.#options, saved);
    if (onlyFailed && !saved) this.#warn('No earlier run is on record, so all files are taken.');
    const { files, search } = this.#selection;
    const gone = files.length === 0 && paths.length === 0 ? saved?.goneFailures : undefined;
    for (const file of gone ?? []) this.#warn(`${file} failed when it last ran, and is gone.`);
    const findings = new Findings(search, this.#options);
    for (const path of files.map((file) => resolve(directory, file))) {
      if (search.named.has(path)) this.#findings.delete(path);
      else this.#findings.set(path, findings);
    }
    return [...files];
  }

  /** The order in which `run` would start `files`. One that has never run may be the slowest. */
  startOrder(files: readonly string[]): string[] {
    if (this.#options.keepOrder || this.#jobs === 1) return [...files];
    const timed = files.map((file) => ({ file, ms: this.#saved?.durationOf(file) ?? Infinity }));
    return timed.sort((a, b) => (a.ms === b.ms ? 0 : b.ms - a.ms)).map(({ file }) => file);
  }

  /** How `file` would be run. */
  commandFor(file: string): Command {
    const usual = commandFor(file, this.#options);
    return this.#options.commandFor?.(file, usual) ?? usual;
  }

  /** Compiles the TypeScript among `files` into the cache, which spares the programs that. */
  precompile(files: readonly string[]): void {
    const { directory, exec } = this.#options;
    // The loader finds its cache and its tsconfig by the working directory.
    if (exec !== undefined || directory !== process.cwd()) return;
    for (const file of files.filter((it) => languageOf(it) === 'typescript'))
      (load('#precompile') as typeof import('./loader/precompile.js')).precompile(file);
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
    const testless = new TestlessFiles(this.#options, this.#findings);
    const reuses = options.isolation === 'module' && files.length > 1;
    const scheduler = new Scheduler(this.startOrder(files), writer, {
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
      jobs: this.#jobs,
      pool: reuses ? new ProcessPool(this.#jobs, this.#options) : undefined,
      timeoutMs: options.timeoutMs ?? DEFAULT_TIMEOUT_MS,
      retries: options.retries ?? 0,
      bail: options.bail ?? false,
      commandFor: (file) => {
        this.precompile([file]);
        return this.commandFor(file);
      },
      testless,
      onFileEnd: ({ name, ok, durationMs }) => {
        // Only some of its tests have run, so it has not passed.
        if (!ok || options.grep === undefined) saved?.record(name, ok, durationMs);
      },
      signal,
      onProgress,
    });
    const start = performance.now();
    writer.start({ shard, fileList: this.#selection?.fileList, startedAt: Date.now() });
    writer.throwHandlerError();
    await scheduler.runAll();
    const { errors, notRun } = scheduler;
    if (errors.length > 0) writer.fail({ kind: 'handler', message: messageOf(errors[0]) });
    if (grep?.problem && files.length > 0 && notRun.length === 0) writer.fail(grep.problem);
    const { helpers } = testless;
    const isOnlyHelpers =
      helpers.length > 0 && helpers.length === files.length && !this.#isPart(files);
    if (isOnlyHelpers) writer.fail(ONLY_HELPERS);
    const remarks = remarksOf(helpers, [...(grep?.notes ?? []), ...testless.notes]);
    writer.end({ durationMs: Math.round(performance.now() - start), ...remarks });
    if (errors.length > 0) throw errors[0];
    for (const file of helpers) saved?.record(file, !isOnlyHelpers);
    // What such a file did before says nothing of the code as it is now.
    for (const file of notRun) saved?.record(file, false);
    saved?.save();
    const { history } = writer;
    return { ok: history.testWasSuccessful, history, notRun };
  }

  get #jobs(): number {
    return this.#options.jobs ?? availableParallelism();
  }

  /** The tests that a shard's helpers serve may be in another, or have passed before. */
  #isPart(files: readonly string[]): boolean {
    return files.length < (this.#selection?.search.tests.length ?? 0);
  }
}
