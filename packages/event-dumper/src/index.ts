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
export { dumpEvent, dumpEvents } from './dump.js';
export type { DumpSettings } from './settings.js';
