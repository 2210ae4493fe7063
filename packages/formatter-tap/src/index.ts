export type { Coordinator, Handler, Handlers } from '@testwire/event-handler';
export {
  AbortEvent,
  CommentEvent,
  type LogBound,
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
  TapFormatter,
  TapFormatter as default,
  type TapFormatterOptions,
} from './tap-formatter.js';
