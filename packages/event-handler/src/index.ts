export {
  AbortEvent,
  CommentEvent,
  type EventMap,
  LogEvent,
  OutputEvent,
  type ReadonlyHistory,
  ResultEvent,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEndEvent,
  TestEvent,
  TestMetadataEvent,
  TestStartEvent,
} from '@testwire/events';
export { EventHandler } from './event-handler.js';
export type { Coordinator, Handler, Handlers } from './handler.js';
