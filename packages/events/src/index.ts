export { AbortEvent } from './built-in/abort-event.js';
export type { Directive } from './built-in/directive.js';
export {
  type Diagnostics,
  type Difference,
  ResultEvent,
  type ResultOptions,
} from './built-in/result-event.js';
export { SetPlanEvent } from './built-in/set-plan-event.js';
export { SubtestEndEvent, SubtestStartEvent } from './built-in/subtest-events.js';
export { TestEndEvent, TestMetadataEvent, TestStartEvent } from './built-in/test-events.js';
export { CommentEvent, type CommentRole, LogEvent, OutputEvent } from './built-in/text-events.js';
export type { EventMap } from './event-map.js';
export { isEventOf } from './is-event-of.js';
export { assertTestEvent, isTestEvent } from './is-test-event.js';
export { eventFromJson } from './json/event-from-json.js';
export { type EventJson, eventToJson } from './json/event-to-json.js';
export { findDifferences } from './json/find-differences.js';
export { registerEvent } from './json/register-event.js';
export { snapshot } from './json/snapshot.js';
export { valueFromJson, valueToJson } from './json/value-json.js';
export { withDifferences } from './json/with-differences.js';
export { kindOf } from './kind-of.js';
export type { LogBound, LogLevel } from './log-level.js';
export { messageOf } from './message-of.js';
export { objectIdOf } from './object-id.js';
export type { Problem, ProblemKind } from './problem.js';
export type { ReadonlyHistory } from './readonly-history.js';
export { describeRun, runDescriptionOf } from './run/describe-run.js';
export { exitProblem, type FileOutcome, fileResult } from './run/file-outcome.js';
export { fileOutcomeOf } from './run/file-outcome-of.js';
export type { RunDescription, Shard } from './run/run-description.js';
export type { RunState } from './run-state.js';
export { shared } from './shared.js';
export { shorten } from './shorten.js';
export {
  type EventOptions,
  OUT_ERR,
  OUT_STD,
  OUT_TODO,
  type PlanTuple,
  type TapLine,
  TestEvent,
} from './test-event.js';
export { TestwireError } from './testwire-error.js';
export { formatTrace, type Trace } from './trace.js';
