import { failureFrom, isStopSignal, type Scope } from '@testwire/test-state';
import { despiteHandlers } from '../despite-handlers.js';
import { generatorError, isUnrunGenerator } from '../habits/unrun-generator.js';
import { isThenable, type Wait } from '../run-steps.js';

/** Runs a function of the user's in `scope`. What it throws is a failing result, named by `context`. */
export function runUserCode(
  scope: Scope,
  fn: () => unknown,
  context: string,
  onThrow?: () => void,
  onReturn?: (returned: unknown) => void,
): Wait {
  const fail = (error: unknown): void => {
    if (!isStopSignal(error)) despiteHandlers(() => scope.postEvent(failureFrom(error, context)));
    onThrow?.();
  };
  const check = (returned: unknown): void => {
    if (isUnrunGenerator(returned, fn)) fail(generatorError());
    else onReturn?.(returned);
  };
  try {
    const value = scope.run(fn);
    // A lazy thenable does its work in `then`, which must also run in the scope.
    if (isThenable(value)) return scope.run(() => Promise.resolve(value)).then(check, fail);
    check(value);
    return undefined;
  } catch (error) {
    fail(error);
    return undefined;
  }
}
