import type { BaseScope } from './base-scope.js';
import { isStopSignal } from './stop-signal.js';

/** What a function threw. Boxed, since anything can be thrown, `undefined` too. */
export type Thrown = { error: unknown } | undefined;

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/**
 * Runs `fn` in the scope of `scope`, and calls `then` when it has returned, settled or been
 * stopped. Returns what `then` does: as a promise if `fn` returned one.
 */
export function runBody<T>(
  scope: BaseScope,
  fn: () => unknown,
  then: (thrown: Thrown, isAsync: boolean) => T,
): T | Promise<T> {
  const boxed = (error: unknown): Thrown => (isStopSignal(error) ? undefined : { error });
  const stopped = new Promise<void>((resolve) => {
    scope.onStop = resolve;
  });
  let value: unknown;
  try {
    value = scope.delivery.run(scope, fn);
  } catch (error) {
    return then(boxed(error), false);
  }
  if (!isThenable(value)) return then(undefined, false);
  return Promise.race([value, stopped]).then(
    () => then(undefined, true),
    (error) => then(boxed(error), true),
  );
}
