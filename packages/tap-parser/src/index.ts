export type {
  AbortEvent,
  CommentEvent,
  CommentRole,
  Diagnostics,
  LogEvent,
  OutputEvent,
  ProblemKind,
  ResultEvent,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEvent,
  Trace,
} from '@testwire/events';
export { type Decoder, Fact, type Parser, type ParserOptions } from '@testwire/harness-fact';
export { factsDecoder, tapDecoder } from './decoders.js';
export { isTapLine } from './is-tap-line.js';
export { TapParser, type TapParserOptions } from './tap-parser.js';
