import type { TestEvent } from '@testwire/events';
import { exitProcess } from '../process/exit-process.js';
import type { BaseScope } from '../scopes/base-scope.js';
import { stopSignal } from '../scopes/stop-signal.js';

/** The level that `event` ends when it is posted at `scope`. */
export function scopeEndedBy(scope: BaseScope, event: TestEvent): BaseScope {
  if (scope.kind === 'subtest' && event.setsPlan?.[1] === 'SKIP') return scope;
  let target = scope;
  while (target.parent && target.kind !== 'intercept') target = target.parent;
  return target;
}

/** Does what `event.terminate` asks, now that the handlers have seen the event. */
export function terminate(scope: BaseScope, event: TestEvent): void {
  const target = scopeEndedBy(scope, event);
  if (target.kind !== 'subtest') finishUpTo(target, scope, event);
  if (target.kind === 'run') exitProcess(target, event.terminate ?? 0);
  // A subtest opened by an event has no function to leave, and its poster will close it.
  else if (target.onStop) {
    target.onStop();
    throw stopSignal(event);
  }
}

/** The levels around the poster end on their own merits; all others were cut short. */
function finishUpTo(target: BaseScope, from: BaseScope, event: TestEvent): void {
  for (
    let scope: BaseScope | undefined = from;
    scope && scope !== target.parent;
    scope = scope.parent
  ) {
    const current = scope;
    current.mayBeEmpty = true;
    despiteHandlers(() => current.cutShort(`the run was ended by "${event.summary}"`));
    despiteHandlers(() => current.finish());
    if (current.kind === 'pushed') despiteHandlers(() => current.parent?.postEvent(event));
  }
}

/** A handler's error must not stop the exit. The history has it already, as a failure. */
function despiteHandlers(step: () => void): void {
  try {
    step();
  } catch {}
}
