import { type Directive, kindOf, TestwireError } from '@testwire/events';

export interface TestOptions {
  /** Reports the test as skipped, without running it. An empty reason does not skip. */
  skip?: Directive;
  /** Runs the test, but does not let it fail the run. An empty reason excuses nothing. */
  todo?: Directive;
  /** Skips the other tests of its level, and of the groups around it. Fails the run when `CI` is set. */
  only?: boolean | undefined;
  /** In milliseconds, for the `beforeEach` hooks, the body and its tests. None by default. */
  timeout?: number | undefined;
  /** Runs at the same time as the concurrent tests next to it. */
  concurrent?: boolean | undefined;
}

/** Most tests have none, and are spared the checks. */
const NO_OPTIONS: TestOptions = {};
const OPTIONS = ['skip', 'todo', 'only', 'timeout', 'concurrent'];
/** Node fires a longer timer at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

interface Declaration {
  name: string;
  options: TestOptions;
  fn: ((...args: unknown[]) => unknown) | undefined;
}

/** Reads `(name, [options], fn)` or `(name, fn, timeout)`, and throws unless they describe a test. */
export function readDeclaration(
  tool: string,
  name: unknown,
  second: unknown,
  third: unknown,
  preset: TestOptions | undefined,
): Declaration {
  const isShort = typeof second === 'function';
  const fn = isShort ? second : third;
  let options = (isShort || second === undefined ? NO_OPTIONS : second) as TestOptions;
  if (isShort && third !== undefined) options = { timeout: timeoutArgument(third) };
  if (preset && typeof options === 'object' && options) options = { ...options, ...preset };
  const fault = faultOf(name, options, fn);
  if (!fault) return { name, options, fn } as Declaration;
  const usage = `Call it as ${tool}(name, [options], fn) or ${tool}(name, fn, timeout).`;
  throw new TestwireError('INVALID_ARGUMENT', `${fault} ${usage}`);
}

/** After a function, 0 means no timeout, as it does in other runners. */
export function timeoutArgument(value: unknown): number | undefined {
  return value === 0 ? Infinity : (value as number | undefined);
}

export function timeoutFault(subject: string, timeout: unknown = Infinity): string | undefined {
  if (timeout === Infinity) return undefined;
  if (typeof timeout === 'number' && timeout > 0 && timeout <= LONGEST_TIMEOUT) return undefined;
  const given = typeof timeout === 'object' ? kindOf(timeout) : String(timeout);
  return `The timeout of ${subject} is a number of milliseconds from 1 to ${LONGEST_TIMEOUT}, not ${given}.`;
}

function faultOf(name: unknown, options: TestOptions, fn: unknown): string | undefined {
  if (typeof name !== 'string') return `The name of a test is a string, not ${typeof name}.`;
  const badOption = options !== NO_OPTIONS && optionsFault(name, options);
  if (badOption) return badOption;
  if (typeof fn !== 'function' && !(fn === undefined && (options.skip || options.todo)))
    return `"${name}" needs a function.`;
  // Calling a generator function runs none of its body.
  if (fn?.constructor.name.endsWith('GeneratorFunction'))
    return `"${name}" cannot be a generator function.`;
  return undefined;
}

function optionsFault(name: string, options: TestOptions): string | undefined {
  if (typeof options !== 'object' || options === null)
    return `The options of "${name}" are no object.`;

  const unknown = Object.keys(options).find((option) => !OPTIONS.includes(option));
  if (unknown)
    return `"${name}" has the unknown option "${unknown}"; there are ${OPTIONS.join(', ')}.`;

  const { timeout, skip, todo } = options;
  const badTimeout = timeout !== undefined && timeoutFault(`"${name}"`, timeout);
  if (badTimeout) return badTimeout;
  for (const [option, value] of [
    ['skip', skip],
    ['todo', todo],
  ]) {
    if (value && value !== true && typeof value !== 'string')
      return `The ${option} of "${name}" is a boolean or a reason, not ${kindOf(value)}.`;
  }
  return undefined;
}
