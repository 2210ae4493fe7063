/** A promise if there is something to wait for, and else nothing. */
export type Wait = Promise<void> | undefined;

/** A function does not count, since a mock that answers to every name has a `then` too. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === 'object' && typeof (value as PromiseLike<unknown> | null)?.then === 'function'
  );
}

/**
 * Runs a generator that yields where an async function would await. It stays synchronous until it
 * meets a promise, so a synchronous test needs no tick and can run inside a synchronous intercept.
 */
export function runSteps(steps: Generator<Wait, void>): Wait {
  for (let step = steps.next(); !step.done; step = steps.next()) {
    if (step.value) return step.value.then(() => runSteps(steps));
  }
  return undefined;
}
