import { ResultEvent } from '@testwire/events';
import type { Scope } from '../scopes/scope.js';
import { programTrace } from '../traces/capture-trace.js';
import { failureFrom } from '../traces/failure-from.js';
import { ExitGuard, type ExitWatcher } from './exit-guard.js';
import { printError, process } from './originals.js';
import type { ProcessEndHooks, ProcessExit } from './process-end-hooks.js';

/** Ends one run with the process. It uses only the public `Scope`. */
export class ProcessEnd implements ExitWatcher {
  readonly #run: Scope;
  readonly #sources: ProcessEndHooks[] = [];
  #runner: ProcessEndHooks | undefined;
  #isFinishing = false;

  constructor(run: Scope) {
    this.#run = run;
  }

  add(hooks: ProcessEndHooks): boolean {
    if (hooks.role === 'source') this.#sources.push(hooks);
    else if (this.#run.endsWithProcess) return false;
    else {
      // Loads the formatter while an error in that can still simply reach the user.
      void this.#run.ec.formatters;
      this.#runner = hooks;
      this.#run.endsWithProcess = true;
    }
    ExitGuard.watch(this);
    return true;
  }

  onEmptyLoop(): boolean {
    return [...this.#sources, this.#runner].some((hooks) => hooks?.onEmptyLoop?.());
  }

  /** A library that has set the flag itself has a listener of its own, which finishes the run. */
  beforeListeners(exit: ProcessExit): void {
    if (this.#run.endsWithProcess && !this.#runner) this.#endSources(exit);
  }

  /** A hook that calls `process.exit` leads back here, to do what is left. */
  afterListeners(exit: ProcessExit): boolean {
    const run = this.#run;
    this.#endSources(exit);
    if (!this.#isFinishing) {
      if (this.#runner && run.isOpen) this.#callOnExit(this.#runner, exit);
      this.#isFinishing = true;
      this.#finish(exit.code);
    }
    return !run.ec.history.testWasSuccessful;
  }

  #endSources(exit: ProcessExit): void {
    for (let next = this.#sources.shift(); next; next = this.#sources.shift())
      this.#callOnExit(next, exit);
  }

  #callOnExit(hooks: ProcessEndHooks, exit: ProcessExit): void {
    try {
      hooks.onExit?.(exit);
    } catch (error) {
      this.#despiteHandlers(() => this.#run.postEvent(failureFrom(error, 'an onExit hook threw')));
    }
  }

  #finish(code: number): void {
    const run = this.#run;
    const { history } = run.ec;
    // Only a runner can tell that there should have been tests.
    if (!run.endsWithProcess) run.mayBeEmpty = true;
    if (code !== 0 && !history.testEnd && history.canSucceed) {
      const name = `the process is exiting with code ${code}`;
      this.#despiteHandlers(() =>
        run.postEvent(new ResultEvent({ name, trace: programTrace(), isTestError: true })),
      );
    }
    this.#despiteHandlers(() => run.finish());
    // A promise that an exit listener has left behind can still assert.
    run.ec.addLateHandlers({
      acceptEvent() {
        if (!history.testWasSuccessful) process.exitCode ||= 1;
      },
    });
  }

  /** The run has failed if a handler throws. That may be the formatter that would have told. */
  #despiteHandlers(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (this.#runner?.onHandlerError) this.#runner.onHandlerError(error);
      else printError(error);
    }
  }
}
