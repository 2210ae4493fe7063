export type {
  Diagnostics,
  Failure,
  FinishedFile,
  FinishedTest,
  ResultEvent,
  Trace,
} from '@testwire/formatter';
export { explainFailure } from './explain-failure.js';
export { explainProblems, type ProblemsExplanation } from './explain-problems.js';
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
export { type Location, Repository } from './place/repository.js';
export { titleOf, unnamedTitle } from './test-title.js';
export { durationText } from './text/duration-text.js';
export { cleanLine, safeLine } from './text/safe-text.js';
export { withoutWorkflowCommands } from './text/workflow-commands.js';
export { wasRetried } from './was-retried.js';
