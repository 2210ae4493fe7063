export {
  AbortEvent,
  CommentEvent,
  type FileOutcome,
  LogEvent,
  OutputEvent,
  type PlanTuple,
  type Problem,
  type ProblemKind,
  type ReadonlyHistory,
  ResultEvent,
  type ResultOptions,
  type RunState,
  SetPlanEvent,
  type Shard,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEndEvent,
  TestEvent,
  TestMetadataEvent,
  TestStartEvent,
} from '@testwire/events';
export { History } from '@testwire/history';
export { ByteDecoder } from './byte-decoder.js';
export type { Decoder, Parser, ParserOptions } from './decoder.js';
export { Fact } from './fact.js';
export type { FactFields, LogMark, ReportMark } from './fact-attributes.js';
export { FileResult, type FileResultOptions } from './file-result.js';
export { FileJudge, type FileJudgeOptions, type Whereabouts } from './judge/file-judge.js';
export type { PostTarget } from './judge/history-stack.js';
export { LEAN_VARIABLE, LeanLines } from './lean-lines.js';
export { GREP_VARIABLE, NamePattern } from './name-pattern.js';
export { nestingRefusal, PARSER_LIMITS } from './parser-limits.js';
export { type GroupEnding, ReportWriter, type TestOutput } from './report-writer.js';
export { catchUp, type Tally, tallyOf } from './tally.js';
export { ByteLines, type ByteLinesOptions } from './text/byte-lines.js';
export { KeptText } from './text/kept-text.js';
export { TextBuffer } from './text/text-buffer.js';
export { FACT_PREFIX, FACTS_VERSION } from './wire.js';
