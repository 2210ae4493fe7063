export type { Coordinator, Handler } from '@testwire/event-handler';
export {
  AbortEvent,
  CommentEvent,
  LogEvent,
  OutputEvent,
  ResultEvent,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEndEvent,
  TestEvent,
  TestMetadataEvent,
  TestStartEvent,
} from '@testwire/events';
export type { FormatterClass } from '@testwire/formatter/base';
export { History } from '@testwire/history';
export { type CoordinatorOptions, EventCoordinator } from './event-coordinator.js';
