export type { Coordinator } from '@testwire/event-handler';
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
export { Formatter } from '@testwire/formatter/base';
export { FactsFormatter, FactsFormatter as default } from './facts-formatter.js';
