import type { EventCoordinator } from '@testwire/coordinator';
import type { ResultEvent, SubtestEndEvent, SubtestStartEvent, TestEvent } from '@testwire/events';

/** A promise to wait for, or a function that is called once, when the wait begins. */
export type Work = PromiseLike<unknown> | (() => PromiseLike<unknown> | undefined);

/**
 * One level of a run, held directly rather than through the async scope. It is for code that runs
 * tests itself, or that posts on behalf of another thread; others need only `TestState`.
 */
export interface Scope {
  /** `run` is the top level of a state, and `pushed` comes from `pushCoordinator`. */
  readonly kind: 'run' | 'subtest' | 'intercept' | 'pushed';
  /** The scope that was current when this one was made. */
  readonly parent: Scope | undefined;
  /** The subtest's name, or else empty. */
  readonly name: string;
  /** The nearest scope, this one included, that is no subtest. */
  readonly top: Scope;
  readonly ec: EventCoordinator;
  /** False once it has ended. An assertion that comes later fails the nearest open scope. */
  readonly isOpen: boolean;
  /** Whether an event for this scope needs a trace even if it does not fail. */
  readonly wantsTrace: boolean;
  /** Lets the level pass without any test. */
  mayBeEmpty: boolean;
  /**
   * Set by the library that will finish this scope when the process exits, so that no other does.
   * @deprecated Call `endWithProcess` with the role `runner`, which also sets this.
   */
  endsWithProcess: boolean;

  /** Posts at this level. It adds no trace, and subtest events open and close nothing. */
  postEvent(event: TestEvent): void;
  /** Posts ahead of all that waits: into whichever subtest inside the handlers are now seeing. */
  interject(event: TestEvent): void;
  /** Takes the next place in this level's stream. What is posted here later waits for it. */
  reserveSubtest(start: SubtestStartEvent): ReservedSubtest;
  /** Calls `fn` with this as the current scope, which follows `await`, timers and callbacks. */
  run<T>(fn: () => T): T;

  /** Whether a promise given to `waitFor` is still pending. */
  readonly isWaiting: boolean;
  /** Makes `settle` wait for `work`. */
  waitFor(work: Work): void;
  /** Resolves when nothing is left to wait for; undefined if nothing is now. */
  settle(): Promise<void> | undefined;

  /** Plans as many tests as have been started so far, unless there is a plan or no test. */
  supplyPlan(): void;
  /** Ends every subtest that is open or reserved inside this scope as a failure with `reason`. */
  cutShort(reason: string): void;
  /** Cuts short what is still open, supplies a missing plan and `testEnd`, and ends the scope. */
  finish(): void;
}

/** A place in a stream, for a subtest that has not begun. */
export interface ReservedSubtest {
  /** False once the place is used, or has been given up by `cutShort`. */
  readonly isOpen: boolean;
  /**
   * Opens the subtest. Its events reach the handlers once all before it have. What a handler throws
   * at its start goes to `onError`, since the subtest must still be ended.
   */
  begin(onError: (error: unknown) => void): SubtestScope;
  /** Gives the place to a plain result instead. */
  replaceWith(result: ResultEvent): void;
}

export interface SubtestScope extends Scope {
  /**
   * Called when the code running in the scope should be given up: at a skip-all, or when it is cut
   * short. If it is set, posting a skip-all also throws, as `isStopSignal` tells.
   */
  onStop: (() => void) | undefined;

  /** Ends the subtest as it stands, supplying nothing. */
  close(end: SubtestEndEvent): void;
}
