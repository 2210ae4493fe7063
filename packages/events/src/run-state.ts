import type { ProblemKind } from './problem.js';

/** What `updateState` may read and change. */
export interface RunState {
  /** The tests counted so far. */
  readonly count: number;
  /** The failures so far, whether or not they were tests. */
  readonly failed: number;
  readonly isPassing: boolean;
  /** Counts one test. */
  bump(pass: boolean): void;
  /** Counts a failure that is no test. `reason` is listed among the history's problems. */
  bumpFail(reason?: string, kind?: ProblemKind): void;
}
