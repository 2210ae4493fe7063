export type { Coordinator } from '@testwire/event-handler';
export {
  type CommentRole,
  type Diagnostics,
  type FileOutcome,
  type Problem,
  type ProblemKind,
  ResultEvent,
  type RunDescription,
  type Shard,
  SubtestStartEvent,
  TestEvent,
  type Trace,
} from '@testwire/events';
export type { FormatterOptions } from '../base/index.js';
export type { Attempt, FileReport, RunReport } from './file-report.js';
export type {
  Failure,
  FileCounts,
  FinishedFile,
  FinishedRun,
  FinishedTest,
  RunOutcome,
  TestCounts,
  TestOutcome,
} from './finished.js';
export type { ProgramOutput } from './program-output.js';
export type { LedgerEntry } from './record/ledger.js';
export { ReportFormatter } from './report-formatter.js';
export { rerunCommand } from './rerun-command.js';
export { RunFormatter } from './run-formatter.js';
export { TestLedger } from './test-ledger.js';
export { abridge } from './text/abridge.js';
export { HeadAndTail, type HeadAndTailOptions } from './text/head-and-tail.js';
export { linesOf } from './text/lines-of.js';
export { shellWords } from './text/shell-words.js';
