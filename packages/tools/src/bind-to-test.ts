import { shared, TestwireError } from '@testwire/events';
import type { Scope } from '@testwire/test-state';
import { currentScope } from './current-scope.js';

const origins = shared('error-origins.v1', () => new WeakMap<object, Scope>());

/**
 * Returns a function that calls `callback` as part of the current test, whoever calls it. It is for
 * a listener on something that another test opened. The test does not wait for the call.
 */
export function bindToTest<This, Args extends unknown[], Value>(
  callback: (this: This, ...args: Args) => Value,
): (this: This, ...args: Args) => Value {
  if (typeof callback !== 'function') {
    const message = `bindToTest takes a function, not ${typeof callback}.`;
    throw new TestwireError('INVALID_ARGUMENT', message);
  }
  const scope = currentScope();
  function bound(this: This, ...args: Args): Value {
    try {
      return scope.run(() => callback.apply(this, args));
    } catch (error) {
      if (error instanceof Object && !origins.has(error)) origins.set(error, scope);
      throw error;
    }
  }
  // Some callers, such as Express, tell callbacks apart by their number of parameters.
  return Object.defineProperty(bound, 'length', { value: callback.length });
}

/** The test of `run` whose bound callback threw `error`. By the time it is uncaught, that scope is left. */
export function boundOriginOf(error: unknown, run: Scope): Scope | undefined {
  const origin = origins.get(error as object);
  return origin?.top === run ? origin : undefined;
}
