export { type Coordinator, EventHandler } from '@testwire/event-handler';
export {
  AbortEvent,
  CommentEvent,
  LogEvent,
  OutputEvent,
  type Problem,
  type ProblemKind,
  type ReadonlyHistory,
  ResultEvent,
  type RunState,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEndEvent,
  TestEvent,
  TestMetadataEvent,
  TestStartEvent,
} from '@testwire/events';
export { closeSubtest } from './close-subtest.js';
export { History, type HistoryOptions } from './history.js';
export { judgeLevel, type LevelClaims, type Verdict } from './judge-level.js';
