import type { AbortEvent } from './built-in/abort-event.js';
import type { ResultEvent } from './built-in/result-event.js';
import type { SetPlanEvent } from './built-in/set-plan-event.js';
import type { SubtestStartEvent } from './built-in/subtest-events.js';
import type { TestEndEvent, TestStartEvent } from './built-in/test-events.js';
import type { Problem } from './problem.js';
import type { TestEvent } from './test-event.js';

/** What handlers can read of one level of a run. `History` implements it. */
export interface ReadonlyHistory {
  readonly storeEvents: boolean;
  /** Throws unless `storeEvents` is set. */
  readonly events: readonly TestEvent[];
  /** Throws unless `storeEvents` is set. */
  readonly results: readonly ResultEvent[];

  readonly eventCount: number;
  /** Tests: results, and other events that count as one. */
  readonly resultCount: number;
  readonly hasEvents: boolean;
  readonly hasResults: boolean;
  /** Tests that do not fail the run, todos and skips included. */
  readonly passCount: number;
  /** Failing tests, and failures that are no test. */
  readonly failCount: number;
  readonly literalPassCount: number;
  readonly literalFailCount: number;
  readonly todoCount: number;
  readonly skipCount: number;
  /** The number of the latest test. */
  readonly counter: number;

  readonly lastEvent: TestEvent | undefined;
  readonly lastResult: ResultEvent | undefined;
  /** The first event that counted as a failure. */
  readonly firstFailure: TestEvent | undefined;
  readonly plan: SetPlanEvent | undefined;
  readonly testStart: TestStartEvent | undefined;
  readonly testEnd: TestEndEvent | undefined;
  readonly abort: AbortEvent | undefined;
  /** The start of the latest subtest inside this level. */
  readonly subtestStart: SubtestStartEvent | undefined;

  /** The event that opened this level. */
  readonly subtest: SubtestStartEvent | undefined;
  readonly isSubtest: boolean;
  readonly subtestDepth: number;

  /** Started, and neither ended nor aborted. */
  readonly inTest: boolean;
  /** Started and ended, and not aborted. */
  readonly doneTesting: boolean;
  /** The verdict: done, with its plan met and no failure. */
  readonly testWasSuccessful: boolean;
  /** False once nothing that follows could make the level succeed. */
  readonly canSucceed: boolean;
  /** Why the level fails, apart from failing tests. Complete once it has ended. */
  readonly problems: readonly Problem[];

  readonly pidAtTestStart: number | undefined;
  readonly isChildProcess: boolean;
}
