import { failureFrom, isStopSignal, type Scope } from '@testwire/test-state';
import { despiteHandlers } from '../despite-handlers.js';
import { isThenable, type Wait } from '../run-steps.js';

/** Runs a function of the user's in `scope`. What it throws is a failing result, named by `context`. */
export function runUserCode(
  scope: Scope,
  fn: () => unknown,
  context: string,
  onThrow?: () => void,
): Wait {
  const fail = (error: unknown): void => {
    if (!isStopSignal(error)) despiteHandlers(() => scope.postEvent(failureFrom(error, context)));
    onThrow?.();
  };
  try {
    const value = scope.run(fn);
    // A lazy thenable does its work in `then`, which must also run in the scope.
    return isThenable(value)
      ? scope.run(() => Promise.resolve(value)).then(() => {}, fail)
      : undefined;
  } catch (error) {
    fail(error);
    return undefined;
  }
}
