import type { SubtestStartEvent } from '@testwire/events';
import { failureFrom } from '../traces/failure-from.js';
import type { BaseScope } from './base-scope.js';
import type { Thrown } from './run-body.js';
import { stopSignal } from './stop-signal.js';

export interface BegunSubtest {
  scope: BaseScope;
  /** Takes what the function threw. Returns a promise if the subtest has more to wait for. */
  end(thrown: Thrown): Promise<void> | undefined;
}

/** Opens a subtest for a function. The caller runs that, so nested ones take less of the stack. */
export function beginSubtest(parent: BaseScope, start: SubtestStartEvent): BegunSubtest {
  // A handler's error reaches the caller, but only after the subtest has run and ended.
  const errors: unknown[] = [];
  const scope = parent.reserveSubtest(start).begin((error) => errors.push(error));
  const attempt = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      errors.push(error);
    }
  };
  const finish = (): undefined => {
    attempt(() => scope.finish());
    if (errors.length > 0) throw errors[0];
    // What has ended an intercept leaves its function too.
    if (scope.top.terminatedBy) throw stopSignal(scope.top.terminatedBy);
  };
  const end = (thrown: Thrown): Promise<void> | undefined => {
    if (thrown) attempt(() => scope.postEvent(failureFrom(thrown.error)));
    const settled = scope.settle();
    return settled ? settled.then(finish) : finish();
  };
  return { scope, end };
}
