export type { Failure, FinishedTest, Trace } from '@testwire/formatter';
export { explainFailure } from './explain-failure.js';
export type {
  Comparison,
  DiffLine,
  ExplainOptions,
  Explanation,
  Field,
  InnerError,
  SourceLine,
} from './explanation.js';
export { failureText } from './failure-text.js';
export { cleanLine, safeLine } from './text/safe-text.js';
