import { ResultEvent } from '@testwire/events';
import type { Scope } from '../scopes/scope.js';
import { programTrace } from '../traces/capture-trace.js';
import { failureFrom } from '../traces/failure-from.js';
import type { ProcessEndHooks, ProcessExit } from './process-end-hooks.js';

/** The real one, taken before a test can install fake timers. */
const { setImmediate } = globalThis;
/** Node's exit code for a top-level `await` that never settled. */
const UNSETTLED_AWAIT = 13;

/** Ends the process for a terminating event, once that has finished the run. */
export function exitProcess(run: Scope, code: number): void {
  process.exit(exitCodeFor(run, code));
}

/** A failed run never exits with 0, nor with a code that the system would cut down to that. */
function exitCodeFor(run: Scope, code: number): number {
  return code % 256 === 0 && !run.ec.history.testWasSuccessful ? 1 : code;
}

/** The one listener to the end of the process for a run. It uses only the public `Scope`. */
export class ProcessEnd {
  readonly #run: Scope;
  readonly #sources: ProcessEndHooks[] = [];
  #runner: ProcessEndHooks | undefined;
  /** The event loop has run empty, and has had no work since. */
  #isDrained = false;

  constructor(run: Scope) {
    this.#run = run;
  }

  add(hooks: ProcessEndHooks): boolean {
    if (hooks.role === 'source') {
      if (this.#sources.push(hooks) === 1 && !this.#runner) this.#listen();
      return true;
    }
    if (this.#run.endsWithProcess) return false;
    // Loads the formatter while an error in that can still simply reach the user.
    void this.#run.ec.formatters;
    this.#runner = hooks;
    this.#run.endsWithProcess = true;
    this.#listen();
    return true;
  }

  get #hooks(): ProcessEndHooks[] {
    return this.#runner ? [...this.#sources, this.#runner] : this.#sources;
  }

  /** A library that has set the flag itself has listeners of its own, which finish the run. */
  get #isEndedElsewhere(): boolean {
    return this.#run.endsWithProcess && !this.#runner;
  }

  /** Listens last, so that what other listeners assert comes before the plan. */
  #listen(): void {
    const add = this.#isEndedElsewhere ? 'prependListener' : 'on';
    process.off('beforeExit', this.#onEmptyLoop)[add]('beforeExit', this.#onEmptyLoop);
    process.off('exit', this.#onExit)[add]('exit', this.#onExit);
  }

  readonly #onEmptyLoop = (): void => {
    if (this.#hooks.some((hooks) => hooks.onEmptyLoop?.())) {
      // Node calls again only if the loop has had work since.
      setImmediate(() => {});
      return;
    }
    this.#isDrained = true;
    setImmediate(() => {
      this.#isDrained = false;
    }).unref();
    this.#listen();
  };

  readonly #onExit = (given: number): void => {
    const code = Number(process.exitCode ?? given);
    const drained = code === UNSETTLED_AWAIT ? 'stuck' : 'finished';
    const exit: ProcessExit = { code, how: this.#isDrained ? drained : 'early' };
    for (const source of this.#sources) this.#callOnExit(source, exit);
    if (this.#isEndedElsewhere) return;
    if (this.#runner) {
      // Whoever has finished the run, such as a terminating event, has also chosen the code.
      if (!this.#run.isOpen) return;
      this.#callOnExit(this.#runner, exit);
    }
    this.#finish(code);
    this.#followVerdict(exit.how === 'stuck' ? 0 : code);
  };

  #callOnExit(hooks: ProcessEndHooks, exit: ProcessExit): void {
    try {
      hooks.onExit?.(exit);
    } catch (error) {
      this.#despiteHandlers(() => this.#run.postEvent(failureFrom(error, 'an onExit hook threw')));
    }
  }

  #finish(code: number): void {
    const run = this.#run;
    // Only a runner can tell that there should have been tests.
    if (!this.#runner) run.mayBeEmpty = true;
    if (code !== 0 && run.isOpen && run.ec.history.canSucceed) {
      const name = `the process is exiting with code ${code}`;
      this.#despiteHandlers(() => run.postEvent(new ResultEvent({ name, trace: programTrace() })));
    }
    this.#despiteHandlers(() => run.finish());
  }

  #followVerdict(code: number): void {
    const run = this.#run;
    const setExitCode = (): void => {
      if (!run.ec.history.testWasSuccessful) process.exitCode = exitCodeFor(run, code);
    };
    setExitCode();
    // An exit listener that runs after this one can still assert.
    run.ec.addLateHandlers({ acceptEvent: setExitCode });
  }

  /** The run has failed if a handler throws. That may be the formatter that would have told. */
  #despiteHandlers(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (this.#runner?.onHandlerError) this.#runner.onHandlerError(error);
      else console.error(error);
    }
  }
}
