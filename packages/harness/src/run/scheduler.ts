import { setTimeout as sleep } from 'node:timers/promises';
import {
  type FileOutcome,
  fileResult,
  type Problem,
  SubtestEndEvent,
  SubtestStartEvent,
} from '@testwire/events';
import type { RunWriter } from '@testwire/test-state';
import type { Progress } from '../harness-options.js';
import type { Command } from '../launch/command-for.js';
import { Pipes } from '../process/pipes.js';
import { type AttemptOptions, FileAttempt } from './file-attempt.js';
import type { TestlessFiles } from './testless-files.js';

const BAIL_POLL_MS = 20;

export interface SchedulerOptions extends Omit<AttemptOptions, 'pipes'> {
  jobs: number;
  retries: number;
  bail: boolean;
  testless: TestlessFiles;
  signal: AbortSignal | undefined;
  commandFor(file: string): Command;
  onFileEnd(outcome: FileOutcome): void;
  onProgress: ((progress: Progress) => void) | undefined;
}

/**
 * Starts files in order as jobs come free, and hands each to the writer when it has ended. A file
 * that no other can overtake is handed over while it runs.
 */
export class Scheduler {
  /** The errors of handlers and callbacks. */
  readonly errors: unknown[] = [];
  readonly #files: readonly string[];
  readonly #writer: RunWriter;
  readonly #options: SchedulerOptions;
  readonly #pipes = new Pipes();
  /** Each with whether it is the last attempt that its file may have. */
  readonly #running = new Map<FileAttempt, boolean>();
  readonly #dropped: string[] = [];
  #stopReason: Problem | undefined;
  #isInterrupted = false;
  #started = 0;
  #done = 0;
  #failed = 0;

  constructor(files: readonly string[], writer: RunWriter, options: SchedulerOptions) {
    this.#files = files;
    this.#writer = writer;
    this.#options = options;
  }

  /** The files that have no result. */
  get notRun(): string[] {
    return [...this.#dropped, ...this.#files.slice(this.#started)];
  }

  /** Settles once no process is left, and never rejects. A run that was stopped is aborted. */
  async runAll(): Promise<void> {
    const { signal } = this.#options;
    const interrupt = (): void => {
      this.#isInterrupted ||= this.#stopReason === undefined;
      this.#stop(typeof signal?.reason === 'string' ? signal.reason : 'interrupted');
    };
    if (signal?.aborted) interrupt();
    signal?.addEventListener('abort', interrupt);
    const jobs = Math.min(this.#options.jobs, this.#files.length);
    await Promise.all(Array.from({ length: jobs }, (_, index) => this.#work(index + 1)));
    signal?.removeEventListener('abort', interrupt);
    await this.#options.pool?.close();
    this.#pipes.close();

    const { length } = this.notRun;
    const rest = length === 1 ? '; 1 file has no result' : `; ${length} files have no result`;
    if (length > 0 || signal?.aborted)
      this.#writer.abort(`${this.#stopReason?.message}${length > 0 ? rest : ''}`);
  }

  #stop(message: string): void {
    this.#stopReason ??= { kind: 'stopped', message };
    for (const attempt of this.#running.keys()) attempt.stop(this.#stopReason);
  }

  async #work(job: number): Promise<void> {
    try {
      while (!this.#stopReason && this.#started < this.#files.length) {
        // A program that has bailed out has not yet ended, and only its end makes that certain.
        if ([...this.#running.keys()].some(({ output }) => output.hasBailed))
          await sleep(BAIL_POLL_MS);
        else await this.#runFile(this.#files[this.#started++] as string, job);
      }
    } catch (error) {
      this.errors.push(error);
      this.#stop('stopped after an error');
    }
    this.#offerFront();
  }

  async #runFile(file: string, job: number): Promise<void> {
    const { commandFor, retries } = this.#options;
    const command = commandFor(file);
    for (const attempts: FileOutcome[] = []; ; ) {
      // What an earlier file has left in a library may be why this one failed.
      const pool = attempts.length === 0 ? this.#options.pool : undefined;
      const attempt = new FileAttempt(file, { ...this.#options, pool, pipes: this.#pipes });
      const isLast = attempts.length === retries;
      try {
        this.#running.set(attempt, isLast);
        this.#tellProgress();
        this.#offerFront();
        const known = { ...(await attempt.run(command)), job };
        if (attempts.length === 0 && this.#settlesAsTestless(attempt, known)) return;
        const outcome = attempt.output.isAtFront ? undefined : attempt.output.conclude(known);
        const isRetried = outcome && !outcome.ok && outcome.bail === undefined && !isLast;
        if (isRetried && !this.#stopReason) attempts.push(outcome);
        else if (outcome && attempts.length === 0 && this.#isBystander(attempt, outcome)) {
          this.#dropped.push(file);
          return;
        } else return this.#report(attempt, { ...known, attempts });
      } finally {
        this.#running.delete(attempt);
        attempt.output.discard();
      }
    }
  }

  /** Deals with a helper, and with a file whose output would only bury why it has no tests. */
  #settlesAsTestless(attempt: FileAttempt, known: Partial<FileOutcome>): boolean {
    const { testless } = this.#options;
    const { file, output, stopReason } = attempt;
    const wasStopped = stopReason && stopReason.kind !== 'launch';
    if (output.isAtFront || !output.isTestless || wasStopped) return false;
    const obstacle = testless.obstacleFor(file);
    if (obstacle) {
      const result = fileResult({ ...known, name: file, problems: [obstacle], rerun: undefined });
      this.#writer.postEvent(new SubtestStartEvent({ name: file }));
      this.#writer.postEvent(new SubtestEndEvent({ result }));
      this.#finish(attempt, result.fileOutcome as FileOutcome);
      return true;
    }
    // A hook, perhaps of a set-up file, starts a run, which Testwire fails for having no tests.
    const isSilent = !output.hasPrinted && known.exit === (output.isFacts ? 1 : 0);
    if (!isSilent || !testless.acceptsAsHelper(file)) return false;
    this.#running.delete(attempt);
    this.#done++;
    this.#tellProgress();
    return true;
  }

  /** Failing such a file would bury the one that stopped the run among those it took along. */
  #isBystander({ stopReason }: FileAttempt, { bail, failures }: FileOutcome): boolean {
    const wasTakenAlong = stopReason && stopReason === this.#stopReason && !this.#isInterrupted;
    return Boolean(wasTakenAlong) && bail === undefined && failures.length === 0;
  }

  #report(attempt: FileAttempt, known: Partial<FileOutcome>): void {
    attempt.output.moveToFront(this.#writer);
    this.#finish(attempt, attempt.output.conclude(known));
  }

  #finish(attempt: FileAttempt, outcome: FileOutcome): void {
    const { name, ok, bail } = outcome;
    if (!ok && attempt.output.isTestless && attempt.stopReason?.kind !== 'stopped')
      this.#options.testless.addFailure(outcome);
    this.#running.delete(attempt);
    this.#writer.throwHandlerError();
    if (bail !== undefined) this.#stop(`stopped because ${name} bailed out`);
    else if (!ok && this.#options.bail) this.#stop(`stopped because ${name} failed`);
    this.#options.onFileEnd(outcome);
    this.#done++;
    if (!ok) this.#failed++;
    this.#tellProgress();
  }

  #offerFront(): void {
    const [[attempt, isLast] = [], other] = this.#running;
    const isAlone = !other && (this.#options.jobs === 1 || this.#started === this.#files.length);
    if (!attempt || !isAlone || !isLast || this.#stopReason) return;
    const { testless } = this.#options;
    if (!testless.obstacleFor(attempt.file))
      attempt.offerFront(this.#writer, testless.mayBeHelper(attempt.file));
  }

  #tellProgress(): void {
    this.#options.onProgress?.({
      total: this.#files.length,
      done: this.#done,
      failed: this.#failed,
      running: Array.from(this.#running.keys(), ({ file }) => file),
    });
  }
}
