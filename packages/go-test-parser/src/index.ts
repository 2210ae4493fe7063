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
export { goTestDecoder } from './go-test-decoder.js';
export { GoTestParser, type GoTestParserOptions } from './go-test-parser.js';
