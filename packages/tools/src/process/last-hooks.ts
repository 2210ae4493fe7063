import { LogEvent, ResultEvent, type TestEvent } from '@testwire/events';
import { PrintStreamer } from '@testwire/formatter/base';
import { intercept, programTrace, type Scope, TestState } from '@testwire/test-state';
import { despiteHandlers } from '../despite-handlers.js';
import { activity, type CleanUp } from '../runner/activity.js';
import { OnceHooks } from '../runner/once-hooks.js';
import { runUserCode } from '../runner/run-user-code.js';
import { Suite } from '../runner/suite.js';

/** Runs the hooks that are still due as the process exits. One that is async fails. */
export function runHooksAtExit(run: Scope): void {
  for (const [scope, { hook, name }] of dueHooks(run)) {
    if (runUserCode(scope, hook, `${name} threw`))
      despiteHandlers(() => scope.postEvent(unfinished(name)));
  }
}

/**
 * Runs the hooks that are still due once `ending`, such as a bail-out or a skip-all, has been
 * reported. The count of tests is settled by then, so only what fails in them is kept.
 */
export function runHooksAfter(ending: TestEvent, run: Scope): void {
  const report = (event: TestEvent): void => {
    // Formatters write nothing after a bail-out.
    if (ending.terminate) new PrintStreamer().write('err', `testwire: ${event.summary}\n`);
    else despiteHandlers(() => run.postEvent(event));
  };
  for (const [, { hook, name }] of dueHooks(run)) {
    let isAsync = false;
    const events = intercept(() => {
      const { scope } = TestState.default();
      isAsync = Boolean(runUserCode(scope, hook, `${name} threw`) ?? scope.settle());
      scope.finish();
    });
    for (const event of events) if (event.causesFail) report(event);
    if (!isAsync) continue;
    const failure = unfinished(name);
    // A skipped file claims nothing that the rest of the hook could disprove.
    report(
      ending.setsPlan ? new LogEvent({ message: failure.summary, level: 'warning' }) : failure,
    );
  }
}

/** Innermost first. Each is taken as it is reached, since a hook may add others, or exit. */
function* dueHooks(run: Scope): Generator<[Scope, CleanUp]> {
  for (const test of activity.running.toReversed()) {
    for (let next = test.takeCleanUp?.(); next; next = test.takeCleanUp?.())
      yield [test.scope as Scope, next];
  }
  for (const scope of [
    ...Suite.scopesWithTeardown()
      .filter((scope) => scope !== run)
      .reverse(),
    run,
  ]) {
    const take = (): CleanUp | undefined =>
      OnceHooks.find(scope)?.takeCleanUp() ?? Suite.takeTeardown(scope);
    for (let next = take(); next; next = take()) yield [scope, next];
  }
}

function unfinished(hookName: string): ResultEvent {
  const name = `${hookName} did not finish: it is async, and the process is exiting`;
  return new ResultEvent({ name, trace: programTrace(), isTestError: true });
}
