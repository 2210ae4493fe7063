export {
  AbortEvent,
  CommentEvent,
  type Directive,
  LogEvent,
  type LogLevel,
  OutputEvent,
  ResultEvent,
  type ResultOptions,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEndEvent,
  TestEvent,
  TestMetadataEvent,
  TestStartEvent,
} from '@testwire/events';
export { intercept } from '@testwire/test-state';
export { joinTape } from './adapters/join-tape.js';
export { type ToolsFrom, toolsFrom } from './adapters/tools-from.js';
export { fail, matches, ok, pass } from './assertions/basic.js';
export { equal, is, isNot, notEqual } from './assertions/comparisons.js';
export type { ErrorMatcher } from './assertions/error-match.js';
export { rejects, throws } from './assertions/exceptions.js';
export { bindToTest } from './bind-to-test.js';
export { bail, comment, done, log, plan, skipAll } from './control.js';
export type { Declarer } from './declare/declarer.js';
export { defineTool } from './define-tool.js';
export { afterAll, afterEach, beforeAll, beforeEach, teardown } from './hooks.js';
export type { TestOptions } from './runner/test-options.js';
export { describe, it, test } from './test.js';
export type { ToolContext } from './tool-call.js';
