export {
  type Coordinator,
  EventHandler,
  type Handler,
  type Handlers,
} from '@testwire/event-handler';
export {
  AbortEvent,
  CommentEvent,
  type CommentRole,
  type Diagnostics,
  type EventMap,
  type FileOutcome,
  fileOutcomeOf,
  formatTrace,
  isEventOf,
  LogEvent,
  OutputEvent,
  type Problem,
  type ProblemKind,
  type ReadonlyHistory,
  ResultEvent,
  type ResultOptions,
  type RunDescription,
  runDescriptionOf,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEndEvent,
  TestEvent,
  TestMetadataEvent,
  TestStartEvent,
  type Trace,
} from '@testwire/events';
export { makeConsoleBlocking } from './blocking-console.js';
export { describeValue } from './describe-value.js';
export { Formatter, type FormatterClass, type FormatterOptions } from './formatter.js';
export {
  BUILT_IN_FORMATTERS,
  findFormatter,
  formatterNameFromEnvironment,
  loadFormatter,
  registerBuiltInFormatters,
  registerFormatter,
} from './load-formatter.js';
export { MemoryStreamer } from './memory-streamer.js';
export { PrintStreamer } from './print-streamer.js';
export { printable } from './printable.js';
export { type RealProcess, realProcess } from './real-process.js';
export type { Destination, Streamer } from './streamer.js';
export { withoutStubs } from './without-stubs.js';
