export {
  AbortEvent,
  CommentEvent,
  type EventMap,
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
  TestwireError,
  type Trace,
} from '@testwire/events';
export { assertEvents } from './assert-events.js';
export { checkEvents } from './check-events.js';
export type { ArrayCheck, Check, EventCheck } from './checks.js';
export type { Difference } from './comparison.js';
export { call, event, field, prop } from './event.js';
export { array, DNE, end, match, T } from './values.js';
