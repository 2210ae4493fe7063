import { formatTrace, ResultEvent, type Trace } from '@testwire/events';
import { captureTrace, type ProcessExit, programTrace, type Scope } from '@testwire/test-state';
import { despiteHandlers } from '../despite-handlers.js';
import { activity } from '../runner/activity.js';
import { Suite } from '../runner/suite.js';
import { runHooksAtExit } from './last-hooks.js';
import { exit } from './originals.js';

export const NEVER_SETTLED = 'waited for a promise that never settled';

/**
 * Fails what the exit of the process cuts off. `isSettling` says that the top level is still waiting
 * for a tool, a subtest or a teardown hook.
 */
export function failUnfinished(run: Scope, { code, how }: ProcessExit, isSettling: boolean): void {
  if (activity.running.length === 0) Suite.of(run).startDue();
  const isInTest = activity.running.length > 0;
  runHooksAtExit(run);
  if (how === 'early') failEarlyExit(run, code, isSettling);
  else if (how === 'stuck' || isSettling || isInTest || run.isWaiting)
    failOpenTests(run, `the program ${NEVER_SETTLED}`, true, programTrace());
}

/** Only a plan that is met shows that `process.exit` has left nothing out. */
function failEarlyExit(run: Scope, code: number, isSettling: boolean): void {
  const trace = captureTrace(exit);
  const { plan, resultCount } = run.ec.history;
  const isComplete =
    plan !== undefined && resultCount >= plan.count && !isSettling && !run.isWaiting;
  const advice =
    activity.running.length > 0 || plan
      ? ''
      : ' with no plan; call done() first if the run is complete';
  failOpenTests(
    run,
    `process.exit(${code}) was called at ${formatTrace(trace)}${advice}`,
    !isComplete,
    trace,
  );
}

/** Fails the open tests. If that does not fail the run, as for a todo, adds a failure that does. */
function failOpenTests(run: Scope, reason: string, mustFail: boolean, trace: Trace): void {
  const { history } = run.ec;
  const { failCount, eventCount } = history;
  despiteHandlers(() => run.cutShort(reason));
  const hadOpenTests = history.eventCount > eventCount;
  if ((mustFail || hadOpenTests) && history.failCount === failCount)
    despiteHandlers(() =>
      run.postEvent(new ResultEvent({ name: reason, trace, isTestError: true })),
    );
}
