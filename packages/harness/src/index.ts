export type { FileOutcome, Problem, ProblemKind, ReadonlyHistory } from '@testwire/events';
export type { Attempt } from '@testwire/formatter';
export type { Decoder, Parser, ParserOptions, PostTarget, Shard } from '@testwire/harness-fact';
export { TestState, type TestStateOptions } from '@testwire/test-state';
export { gitIgnored, type IsIgnored } from './find/git-ignored.js';
export { Harness, type RunResult } from './harness.js';
export type { HarnessOptions, Progress, RunOptions } from './harness-options.js';
export type { Command } from './launch/command-for.js';
export {
  type FileEnding,
  FileReader,
  type FileReaderOptions,
  type FileSummary,
} from './read/file-reader.js';
export { type FoundReports, findReports } from './read/find-reports.js';
export { type ReadOptions, readFiles } from './read/read-files.js';
