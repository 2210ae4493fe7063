import { basename, resolve } from 'node:path';
import type { FileOutcome, Problem } from '@testwire/events';
import {
  GREP_VARIABLE,
  LEAN_VARIABLE,
  type PostTarget,
  type Whereabouts,
} from '@testwire/harness-fact';
import type { ProcessPool } from '../isolation/process-pool.js';
import type { Command } from '../launch/command-for.js';
import { isNode } from '../launch/node-command.js';
import { withErrorDetails } from '../launch/node-test-reporter.js';
import { runnersOf } from '../launch/runners-of.js';
import { sourceOf } from '../launch/source-of.js';
import { startProblem } from '../launch/start-problem.js';
import { platform } from '../platform/platform.js';
import { countdown } from '../process/countdown.js';
import { GRACE_MS } from '../process/process-group.js';
import { type Ending, Program, type ProgramOptions, type Running } from '../process/program.js';
import type { DecodingOptions, Stream } from '../read/detecting-parser.js';
import { AttemptOutput } from './attempt-output.js';
import { type SlowOptions, SlowWatch, type Watched } from './slow-watch.js';

const LEAK = `leaking: a process that it started still held its output ${GRACE_MS / 1000} s after it exited`;
/** With `live`, a program that prints nothing for so long has paused. */
const PAUSE_MS = 100;

export interface AttemptOptions
  extends Omit<ProgramOptions, 'onOutput'>,
    DecodingOptions,
    SlowOptions {
  /** Without one, the file gets a process of its own. */
  pool: ProcessPool | undefined;
  timeoutMs: number;
  live: boolean;
  grep: string | undefined;
  rerunFor: ((file: string) => string[]) | undefined;
}

/** Runs the program of a file once. */
export class FileAttempt implements Watched {
  readonly file: string;
  readonly output: AttemptOutput;
  /** Why the program was stopped or never started, if it did not end of itself. */
  stopReason: Problem | undefined;
  isNode = false;
  readonly #options: AttemptOptions;
  readonly #warnings: string[] = [];
  #program: Running | undefined;
  /** The report, once this attempt may move to its front. */
  #report: PostTarget | undefined;
  /** A helper has no place in the report, and is known by printing nothing. */
  #waitsForOutput = false;
  #cancelBailGrace: (() => void) | undefined;
  #pause: NodeJS.Timeout | undefined;

  constructor(file: string, options: AttemptOptions) {
    const { encoding, decoders } = options;
    this.file = file;
    this.#options = options;
    this.output = new AttemptOutput(file, { encoding, decoders }, () => this.#heedOutput());
  }

  get whereabouts(): Whereabouts {
    return this.output.whereabouts;
  }

  get hasExited(): boolean {
    return this.#program?.hasExited ?? false;
  }

  holdings(): string[] {
    return this.#program ? platform.holdingsOf(this.#program.pid) : [];
  }

  /** Resolves to what the output cannot tell of the file's outcome. */
  async run(command: Command): Promise<Partial<FileOutcome> & { durationMs: number }> {
    const [startedAt, start] = [Date.now(), performance.now()];
    const { exit, signal, isLeaking } = await this.#execute(command);
    const durationMs = Math.round((performance.now() - start) * 1000) / 1000;
    this.output.end(this.stopReason);
    this.#cancelBailGrace?.();
    clearTimeout(this.#pause);
    const [rerun, grepReaches] = [this.#options.rerunFor?.(this.file), this.#grepReach(command)];
    const warnings = [...this.#warnings, ...(isLeaking ? [LEAK] : [])];
    return { exit, signal, startedAt, durationMs, warnings, rerun, grepReaches };
  }

  /** Lets the output pass straight to `report`, as soon as it is certain how to read it. */
  offerFront(report: PostTarget, waitsForOutput: boolean): void {
    this.#report = report;
    this.#waitsForOutput = waitsForOutput;
    if (this.#program) this.#heedOutput();
  }

  /** Does nothing to a program that has exited. */
  stop(reason: Problem): void {
    if (this.hasExited) return;
    this.stopReason ??= reason;
    this.#program?.stop();
  }

  async #execute(command: Command): Promise<Partial<Ending>> {
    const { timeoutMs, grep, pool, ...options } = this.#options;
    // Only Node is invited: a script that prints TAP and then `exec`s it would have the same id.
    this.isNode = isNode(command.program);
    const pid = `${process.pid}`;
    const invitation = { TESTWIRE_HARNESS_PID: pid, [LEAN_VARIABLE]: pid, [GREP_VARIABLE]: grep };
    const env = this.isNode ? { ...options.env, ...invitation } : options.env;
    const onOutput = (stream: Stream, bytes: Buffer): void => this.output.write(stream, bytes);
    try {
      const all = { ...options, env, onOutput };
      this.#program = await (pool?.start(this.file, command, all) ??
        Program.start(withErrorDetails(command, this.file, all.directory), all));
    } catch (error) {
      const message = startProblem(error, command, this.file, options.directory);
      this.stopReason = { kind: 'launch', message };
      return {};
    }
    if (this.isNode) this.output.expectFactsOf(this.#program.pid);
    if (this.stopReason) this.#program.stop();
    this.#heedOutput();

    const watch = new SlowWatch(this, options);
    const cancel = countdown(timeoutMs, () => {
      const { lingering, holding } = watch;
      if (!lingering && holding) this.#warnings.push(`at its timeout, it ${holding}`);
      const message = `timed out after ${timeoutMs / 1000} s${lingering ? `; it ${lingering}` : ''}`;
      this.stop({ kind: 'timeout', message });
    });
    const ending = await this.#program.ended;
    cancel();
    watch.end();
    return ending;
  }

  #grepReach({ program }: Command): FileOutcome['grepReaches'] {
    if (this.output.isFacts) return 'subtests';
    const isNodeTest = this.isNode && runnersOf(this.#path).has('node:test');
    return isNodeTest || basename(program) === 'bats' ? 'tests' : undefined;
  }

  get #path(): string {
    return resolve(this.#options.directory, this.file);
  }

  #heedOutput(): void {
    const { output } = this;
    const waits = output.mayBeFacts || (this.#waitsForOutput && !output.hasPrinted);
    if (this.#report && !waits) output.moveToFront(this.#report);
    // The output has a problem of its own for that, which names the limit.
    if (output.hasGivenUp) this.#program?.stop();
    if (output.hasBailed) this.#cancelBailGrace ??= countdown(GRACE_MS, this.#onBailGraceOver);
    if (this.#report && this.#options.live) this.#awaitPause();
  }

  /** A file that is not yet at the front does not wait for a true pause, which may never come. */
  #awaitPause(): void {
    if (!this.#pause) this.#pause = setTimeout(this.#onPause, PAUSE_MS);
    else if (this.output.isAtFront) this.#pause.refresh();
  }

  readonly #onPause = (): void => {
    this.#pause = undefined;
    const { output } = this;
    // A program that stands at a breakpoint may not reach its first fact for a long time.
    if (this.#options.debug && this.#namesTestwire()) output.assumeFacts();
    if (this.#report && output.hasPrinted && !this.#namesTestwire())
      output.moveToFront(this.#report);
    if (output.isAtFront) output.flush();
  };

  readonly #onBailGraceOver = (): void => {
    this.#cancelBailGrace = undefined;
    if (this.output.hasBailed) this.stop({ kind: 'stopped', message: 'went on after bailing out' });
  };

  /** Such a program is expected to send facts, whatever it prints before them. */
  #namesTestwire(): boolean {
    return this.output.mayBeFacts && sourceOf(this.#path).includes('testwire');
  }
}
