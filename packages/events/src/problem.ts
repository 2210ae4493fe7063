import type { TestEvent } from './test-event.js';

/** What sort of trouble a problem is. Later releases may add kinds, so expect one you do not know. */
export type ProblemKind =
  /** The plan is missing, repeated or not met, or a test number does not fit it. */
  | 'plan'
  | 'bail'
  /** An event that is no test failed the level. */
  | 'event'
  /** A handler threw. */
  | 'handler'
  /** A subtest, a file or a log stops before its end. */
  | 'unfinished'
  /** The output cannot be read, or contradicts itself. */
  | 'parse'
  /** A runner reports an error outside its tests, as in a hook or while it loads a file. */
  | 'error'
  /** The program exited with a code other than 0. */
  | 'exit'
  | 'signal'
  | 'timeout'
  /** The harness stopped the program for another reason than its time. */
  | 'stopped'
  /** The program could not be started. */
  | 'launch'
  /** The logs are not each shard of one run, once. */
  | 'shard'
  /** The pattern of the tests to run has matched none. */
  | 'grep'
  /** A report of another tool holds no test. */
  | 'empty'
  | 'other';

/** A reason for failure other than a failing test. Decide by `kind`; `message` is for people. */
export interface Problem {
  kind: ProblemKind;
  message: string;
  /** The event it concerns, if there is one. */
  event?: TestEvent | undefined;
}
