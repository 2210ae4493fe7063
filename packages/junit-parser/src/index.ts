export type {
  Diagnostics,
  LogEvent,
  OutputEvent,
  ProblemKind,
  ResultEvent,
  SetPlanEvent,
  SubtestStartEvent,
  TestEvent,
  Trace,
} from '@testwire/events';
export { type Decoder, Fact, type Parser, type ParserOptions } from '@testwire/harness-fact';
export { junitDecoder } from './junit-decoder.js';
export { JunitParser } from './junit-parser.js';
