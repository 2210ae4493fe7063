export { type CoordinatorOptions, EventCoordinator } from '@testwire/coordinator';
export type { Handler } from '@testwire/event-handler';
export {
  AbortEvent,
  CommentEvent,
  type Directive,
  type FileOutcome,
  fileResult,
  LogEvent,
  OutputEvent,
  type Problem,
  ResultEvent,
  type RunDescription,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEndEvent,
  TestEvent,
  TestMetadataEvent,
  TestStartEvent,
  type Trace,
} from '@testwire/events';
export { History } from '@testwire/history';
export type { Host, HostReport } from './hosts/host.js';
export { HostTest } from './hosts/host-test.js';
export { useHost } from './hosts/use-host.js';
export { intercept } from './intercept.js';
export { afterExitListeners } from './process/after-exit-listeners.js';
export { endWithProcess } from './process/end-with-process.js';
export type { ProcessEndHooks, ProcessExit } from './process/process-end-hooks.js';
export { RunWriter } from './run-writer.js';
export type { ReservedSubtest, Scope, SubtestScope } from './scopes/scope.js';
export { isStopSignal } from './scopes/stop-signal.js';
export { type SubtestOptions, TestState, type TestStateOptions } from './test-state.js';
export { captureTrace, programTrace } from './traces/capture-trace.js';
export { failureFrom } from './traces/failure-from.js';
