import { ResultEvent, type Trace } from '@testwire/events';
import { programTrace, type SubtestScope } from '@testwire/test-state';
import { despiteHandlers } from '../despite-handlers.js';
import { isCleanUp, warnOfIgnoredCleanUp } from '../habits/returned-clean-up.js';
import { uptime } from '../process/originals.js';
import { runSteps, type Wait } from '../run-steps.js';
import { timers } from '../timers.js';
import { activity, type CleanUp, markFinished } from './activity.js';
import { DeclaredGroup } from './declared-group.js';
import { OnceHooks } from './once-hooks.js';
import { runUserCode } from './run-user-code.js';
import { Step } from './step.js';
import { type Hook, Suite } from './suite.js';
import { timeLimit } from './time-limit.js';

const now = (): number => uptime() * 1000;

/** One test, from its first hook to its result. */
export class TestRun {
  readonly scope: SubtestScope;
  readonly #timeout: number;
  readonly #trace: Trace | undefined;
  /** Whether the rest of the `beforeEach` hooks and the body are to be left out. */
  #isStopped = false;
  /** Stops waiting for the current step. */
  #interrupt: (() => void) | undefined;
  #afterEach: Hook[] | undefined;
  /** What `beforeEach` hooks have returned. */
  #returned: Hook[] | undefined;

  constructor(scope: SubtestScope, timeout: number | undefined, trace: Trace | undefined) {
    this.scope = scope;
    this.#timeout = timeLimit(timeout);
    this.#trace = trace;
    scope.mayBeEmpty = true;
    scope.onStop = () => this.#stop();
  }

  run(body: Hook): Wait {
    return runSteps(this.#steps(body));
  }

  /** Fails the test with `reason`, and goes on to its clean-up. */
  giveUp(reason: string): void {
    const failure = new ResultEvent({
      name: reason,
      trace: this.#trace ?? programTrace(),
      isTestError: true,
    });
    despiteHandlers(() => this.scope.cutShort(`"${this.scope.name}" ${reason}`));
    despiteHandlers(() => this.scope.postEvent(failure));
    this.#stop();
  }

  /** Removes and returns the hook that is to run next, once the body is over. */
  takeCleanUp(): CleanUp | undefined {
    const own = OnceHooks.find(this.scope)?.takeCleanUp() ?? Suite.takeTeardown(this.scope);
    if (own) return own;
    this.#afterEach ??= Suite.hooksAround(this.scope, 'afterEach');
    const hook = this.#afterEach.pop() ?? this.#returned?.pop();
    return hook && { hook, name: 'an afterEach hook' };
  }

  *#steps(body: Hook): Generator<Wait, void> {
    const scope = this.scope;
    activity.running.push(this);

    const deadline = this.#newDeadline();
    for (const hook of Suite.hooksAround(scope, 'beforeEach')) {
      if (!this.#isStopped) yield this.#until(deadline, this.#runBeforeEach(hook));
    }
    if (!this.#isStopped) yield this.#until(deadline, runUserCode(scope, body, 'threw'));
    if (!this.#isStopped) yield this.#until(deadline, scope.settle());

    const suite = Suite.find(scope);
    if (this.#isStopped) {
      despiteHandlers(() => scope.cutShort(`"${scope.name}" was stopped`));
      // Tests that were cut short still clean up, and do that before their parent.
      yield this.#until(this.#newDeadline(), suite?.whenIdle());
      yield this.#until(this.#newDeadline(), OnceHooks.find(scope)?.finish());
    }
    for (let next = this.takeCleanUp(); next; next = this.takeCleanUp()) {
      yield this.#until(this.#newDeadline(), runUserCode(scope, next.hook, `${next.name} threw`));
    }
    if (!this.#isStopped) yield this.#until(this.#newDeadline(), scope.settle());

    despiteHandlers(() => scope.finish());
    markFinished(this);
  }

  #runBeforeEach(hook: Hook): Wait {
    const keep = (returned: unknown): void => {
      if (!isCleanUp(returned, hook)) return;
      // A program that has no groups may rely on the value being ignored.
      if (DeclaredGroup.surrounds(this.scope))
        this.#returned = [...(this.#returned ?? []), returned];
      else warnOfIgnoredCleanUp(this.scope, returned, hook);
    };
    return runUserCode(this.scope, hook, 'a beforeEach hook threw', () => this.#stop(), keep);
  }

  #newDeadline(): number {
    return this.#timeout === Infinity ? Infinity : now() + this.#timeout;
  }

  /** Waits for a step, unless the deadline passes or the test is stopped first. */
  #until(deadline: number, step: Wait): Wait {
    if (step) return this.#race(deadline, step);
    if (deadline !== Infinity && now() > deadline) this.#timeOut();
    return undefined;
  }

  #race(deadline: number, step: Promise<void>): Promise<void> {
    return new Promise((resolve) => {
      const timer =
        deadline === Infinity
          ? undefined
          : timers.setTimeout(() => this.#timeOut(), Math.max(0, deadline - now()));
      const interrupt = (): void => {
        timers.clearTimeout(timer);
        this.#interrupt = undefined;
        resolve();
      };
      this.#interrupt = interrupt;
      step.then(() => {
        if (this.#interrupt !== interrupt) return;
        // Code that blocks the thread keeps the timer from firing.
        if (now() > deadline) this.#timeOut();
        else interrupt();
      });
    });
  }

  #timeOut(): void {
    activity.hasAbandonedCode = true;
    this.giveUp(`timed out after ${this.#timeout} ms`);
  }

  #stop(): void {
    this.#isStopped = true;
    Step.stopIn(this.scope);
    this.#interrupt?.();
  }
}
