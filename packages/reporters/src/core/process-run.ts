import type { Problem } from '@testwire/events';
import { PrintStreamer } from '@testwire/formatter';
import { afterExitListeners } from '@testwire/test-state';
import { divertStdout } from './divert-stdout.js';
import { formatsOf, goesToStdout } from './formats.js';
import type { Group } from './group.js';
import { program } from './originals.js';
import { problemOf } from './problem.js';
import { observeSignal } from './process-signals.js';
import type { ReporterOptions } from './reporter-options.js';
import { ReporterRun, type ReporterRunOptions } from './reporter-run.js';

export interface ProcessRunOptions extends ReporterOptions, Pick<ReporterRunOptions, 'shard'> {
  runner: string;
  /** The user has told the runner to exit with 0 although tests fail. */
  passesOnFailure?: boolean | undefined;
}

/** A run that ends however the runner's process does, and that keeps others off its output. */
export class ProcessRun extends ReporterRun {
  /** Whether a report goes to standard output. */
  readonly ownsStdout: boolean;
  /** Gets what others then write there. Without one, that goes to standard error. */
  outputGroup: Group | undefined;
  /** Hears of an uncaught exception before a handler of the runner does. */
  onUncaught: ((error: unknown) => void) | undefined;
  readonly #runner: string;
  readonly #waitsForExit: boolean;
  readonly #undo: (() => void)[];
  #isComplete = false;
  #signal: string | undefined;
  #uncaught: Problem | undefined;

  constructor(options: ProcessRunOptions) {
    const { runner, format, shard, waitForExit = true, passesOnFailure } = options;
    const formats = formatsOf(format);
    super({ formats, shard, junitLocations: options.junitLocations });
    this.ownsStdout = formats.some(goesToStdout);
    this.#runner = runner;
    this.#waitsForExit = waitForExit;

    const onUncaught = (error: unknown): void => {
      const isFatal = process.listenerCount('uncaughtException') === 0;
      if (isFatal) this.#uncaught = problemOf('uncaught exception', error);
      else this.onUncaught?.(error);
    };
    process.on('uncaughtExceptionMonitor', onUncaught);
    this.#undo = [
      () => process.off('uncaughtExceptionMonitor', onUncaught),
      afterExitListeners(({ code }) => {
        this.#onExit(code);
        return this.hasFailed && !passesOnFailure && isCommandOf(runner);
      }),
      observeSignal('SIGINT', (isFatal) => this.#onSignal('SIGINT', isFatal)),
      observeSignal('SIGTERM', (isFatal) => this.#onSignal('SIGTERM', isFatal)),
    ];
    if (this.ownsStdout) this.#undo.push(divertStdout((text) => this.#print(text)));
  }

  /** Says that the runner has reported all it will. Its exit code may still fail the run. */
  complete(): void {
    this.#isComplete = true;
    this.outputGroup = undefined;
    if (!this.#waitsForExit) this.end();
  }

  override end(): void {
    for (const undo of this.#undo.splice(0)) undo();
    super.end();
  }

  #print(text: string): void {
    // A formatter may write with `console.log`.
    if (this.isPosting) new PrintStreamer().write('out', text);
    else if (this.outputGroup) this.outputGroup.write('stdout', text);
    else process.stderr.write(text);
  }

  #onSignal(signal: string, isFatal: boolean): void {
    this.#signal = signal;
    if (!isFatal) return;
    this.abort(`interrupted by ${signal}`);
    this.end();
  }

  #onExit(code: number): void {
    const exited = `${this.#runner} exited with code ${code}`;
    if (!this.#isComplete) {
      const interruption = this.#signal && `interrupted by ${this.#signal}`;
      this.abort(this.#uncaught?.message ?? interruption ?? `${exited} before its run ended`);
    } else if (this.#uncaught) this.fail(this.#uncaught);
    else if (code !== 0) {
      this.ensureFailure(`${exited} although no test failed; its own output gives the cause`);
    }
    this.end();
  }
}

/** A program that calls a runner's API chooses its own exit code. */
function isCommandOf(runner: string): boolean {
  return new RegExp(`/node_modules/(?:\\.bin/_?)?${runner}(?:-cli)?(?:/|$)`).test(
    program?.replaceAll('\\', '/') ?? '',
  );
}
