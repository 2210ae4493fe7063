export { makeConsoleBlocking } from './blocking-console.js';
export { describeValue } from './describe-value.js';
export { Formatter, type FormatterClass, type FormatterOptions } from './formatter.js';
export { HeadAndTail, type HeadAndTailOptions } from './head-and-tail.js';
export { JsonSpool } from './json-spool.js';
export {
  BUILT_IN_FORMATTERS,
  findFormatter,
  formatterNameFromEnvironment,
  loadFormatter,
  registerBuiltInFormatters,
  registerFormatter,
} from './load-formatter.js';
export { MemoryStreamer } from './memory-streamer.js';
export { type Outputs, type OutputsOptions, openOutputs } from './outputs/open-outputs.js';
export { PrintStreamer } from './print-streamer.js';
export { printable } from './printable.js';
export type { Attempt, FileReport } from './report/file-report.js';
export { ReportFormatter, type RunReport } from './report/report-formatter.js';
export { type LedgerEntry, type TestCounts, TestLedger } from './report/test-ledger.js';
export { Spool, type SpoolOptions } from './spool.js';
export type { Destination, Streamer } from './streamer.js';
