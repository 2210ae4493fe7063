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
export { Formatter, type FormatterOptions } from '@testwire/formatter/base';
export {
  FactsFormatter,
  FactsFormatter as default,
  type FactsFormatterOptions,
} from './facts-formatter.js';
