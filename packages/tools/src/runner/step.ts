import { ResultEvent, type Trace } from '@testwire/events';
import { programTrace, type Scope } from '@testwire/test-state';
import { despiteHandlers } from '../despite-handlers.js';
import { uptime } from '../process/originals.js';
import type { Wait } from '../run-steps.js';
import { timers } from '../timers.js';
import { activity, markFinished } from './activity.js';
import { timeLimit } from './time-limit.js';

export interface StepOptions {
  /** As in `a beforeAll hook`. */
  name: string;
  timeout?: number | undefined;
  trace?: Trace | undefined;
  /** Called if the step times out, never settles or is stopped. */
  onCutOff?: () => void;
}

const underWay = new Set<Step>();

/** Work that belongs to no test, such as a `beforeAll` hook. Like a test, it can be given up. */
export class Step {
  readonly #scope: Scope;
  readonly #options: StepOptions;
  #timer: NodeJS.Timeout | undefined;
  #resolve: (() => void) | undefined;

  constructor(scope: Scope, options: StepOptions) {
    this.#scope = scope;
    this.#options = options;
  }

  /** Stops waiting for the steps of `scope`. The caller has reported why. */
  static stopIn(scope: Scope): void {
    if (underWay.size === 0) return;
    for (const step of [...underWay]) if (step.#scope === scope) step.#stop();
  }

  run(work: () => Wait): Wait {
    const timeout = timeLimit(this.#options.timeout);
    const deadline = uptime() + timeout / 1000;
    const timeOut = (): void => this.giveUp(`timed out after ${timeout} ms`);
    // Code that blocks the thread keeps the timer from firing.
    const end = (): void => (underWay.has(this) && uptime() > deadline ? timeOut() : this.#end());
    underWay.add(this);
    activity.running.push(this);

    const wait = work();
    if (!wait || !underWay.has(this)) return void end();
    if (timeout !== Infinity) this.#timer = timers.setTimeout(timeOut, timeout);
    wait.then(end);
    return new Promise((resolve) => {
      this.#resolve = resolve;
    });
  }

  giveUp(reason: string): void {
    const { name, trace = programTrace() } = this.#options;
    const failure = new ResultEvent({ name: `${name} ${reason}`, trace, isTestError: true });
    despiteHandlers(() => this.#scope.postEvent(failure));
    this.#stop();
  }

  #stop(): void {
    activity.hasAbandonedCode = true;
    this.#options.onCutOff?.();
    this.#end();
  }

  #end(): void {
    if (underWay.delete(this)) markFinished(this);
    timers.clearTimeout(this.#timer);
    this.#resolve?.();
  }
}
