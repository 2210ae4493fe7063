import { type Directive, kindOf, TestwireError } from '@testwire/events';

export interface TestOptions {
  /** Reports the test as skipped, without running it. An empty reason does not skip. */
  skip?: Directive;
  /** Runs the test, but does not let it fail the run. An empty reason excuses nothing. */
  todo?: Directive;
  /** Skips the other tests of its level. Fails the run when `CI` is set. */
  only?: boolean | undefined;
  /** In milliseconds, for the `beforeEach` hooks, the body and its tests. None by default. */
  timeout?: number | undefined;
  /** Runs at the same time as the concurrent tests next to it. */
  concurrent?: boolean | undefined;
}

const OPTIONS = ['skip', 'todo', 'only', 'timeout', 'concurrent'];
/** Node fires a longer timer at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Throws unless the arguments of `test` describe one. */
export function checkTest(name: unknown, options: TestOptions, fn: unknown): void {
  const fault = faultOf(name, options, fn);
  if (fault)
    throw new TestwireError('INVALID_ARGUMENT', `${fault} Call it as test(name, [options], fn).`);
}

function faultOf(name: unknown, options: TestOptions, fn: unknown): string | undefined {
  if (typeof name !== 'string') return `The name of a test is a string, not ${typeof name}.`;
  if (typeof options !== 'object' || options === null)
    return `The options of "${name}" are no object.`;

  const unknown = Object.keys(options).find((option) => !OPTIONS.includes(option));
  if (unknown)
    return `"${name}" has the unknown option "${unknown}"; there are ${OPTIONS.join(', ')}.`;

  const { timeout = Infinity, skip, todo } = options;
  if (
    timeout !== Infinity &&
    !(typeof timeout === 'number' && timeout > 0 && timeout <= LONGEST_TIMEOUT)
  ) {
    return `The timeout of "${name}" is a number of milliseconds from 1 to ${LONGEST_TIMEOUT}, not ${String(timeout)}.`;
  }
  for (const [option, value] of [
    ['skip', skip],
    ['todo', todo],
  ]) {
    if (value && value !== true && typeof value !== 'string')
      return `The ${option} of "${name}" is a boolean or a reason, not ${kindOf(value)}.`;
  }
  if (typeof fn !== 'function' && !(fn === undefined && (skip || todo)))
    return `"${name}" needs a function.`;
  // Calling a generator function runs none of its body.
  if (fn?.constructor.name.endsWith('GeneratorFunction'))
    return `"${name}" cannot be a generator function.`;
  return undefined;
}
