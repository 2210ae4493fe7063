import {
  failureFrom,
  isStopSignal,
  type Scope,
  type SubtestScope,
  TestState,
} from '@testwire/test-state';
import { boundOriginOf } from '../bind-to-test.js';
import { despiteHandlers } from '../despite-handlers.js';
import { activity } from '../runner/activity.js';
import { Step } from '../runner/step.js';
import { on, process } from './originals.js';
import { reusedProcess } from './reused-process.js';

const listening: [event: string, listener: (error: unknown) => void][] = [];
reusedProcess?.afterEachProgram(() => {
  for (const [event, listener] of listening.splice(0)) process.off(event, listener);
});

/** Turns errors that nothing caught into failures of the test they came from, and stops that test. */
export function catchStrayErrors(run: Scope): void {
  const report = (error: unknown, context: string): void => {
    if (isStopSignal(error)) return;
    const scope = boundOriginOf(error, run) ?? originIn(run);
    activity.hasAbandonedCode = true;
    despiteHandlers(() => scope.postEvent(failureFrom(error, context)));
    if (scope.kind === 'subtest' && scope.isOpen) (scope as SubtestScope).onStop?.();
    else Step.stopIn(scope);
  };
  listen('uncaughtException', (error) => report(error, 'uncaught exception:'));
  listen('unhandledRejection', (error) => report(error, 'unhandled rejection:'));
}

function listen(event: string, listener: (error: unknown) => void): void {
  on.call(process, event, listener);
  listening.push([event, listener]);
}

/** The current scope; or, since an intercept would hide the failure, the one around that. */
function originIn(run: Scope): Scope {
  let origin = TestState.default().scope;
  for (let scope = origin; scope !== run; scope = scope.parent) {
    if (!scope.parent) return run;
    if (scope.kind !== 'subtest') origin = scope.parent;
  }
  return origin;
}
