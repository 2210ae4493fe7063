import { type Diagnostics, messageOf } from '@testwire/events';
import { failureFrom, isStopSignal } from '@testwire/test-state';
import { callUser, defineTool } from '../define-tool.js';
import { isThenable } from '../run-steps.js';
import type { ToolContext } from '../tool-call.js';
import { type ErrorMatcher, faultOfMatcher, isMatch } from './error-match.js';

type Expectation = [name?: string] | [expected: ErrorMatcher | undefined, name?: string];

/** Passes if `fn` throws, and what it throws matches `expected`. A string there is the name. */
export const throws: (fn: () => unknown, ...rest: Expectation) => boolean = defineTool(
  (context, fn, ...rest: Expectation) => {
    const { fail, judge } = reporter(context, 'throws', rest);
    const refusePromise = (promise: PromiseLike<unknown>, fault: string): boolean => {
      promise.then(undefined, () => {});
      return fail({ message: `${fault} Use rejects for that.` });
    };
    if (isThenable(fn)) return refusePromise(fn, 'Got a promise, not a function.');
    if (typeof fn !== 'function')
      return fail({ message: 'Expected a function to call.', actual: fn });
    let value: unknown;
    try {
      value = callUser(fn);
    } catch (error) {
      return judge(error);
    }
    if (!isThenable(value))
      return fail({ message: 'The function did not throw.', returned: value });
    return refusePromise(value, 'The function returned a promise.');
  },
);

/** Like `throws`, for a promise or a function that returns one. */
export const rejects: (
  source: PromiseLike<unknown> | (() => PromiseLike<unknown>),
  ...rest: Expectation
) => Promise<boolean> = defineTool((context, source, ...rest: Expectation) => {
  const { fail, judge } = reporter(context, 'rejects', rest);
  let promise: unknown;
  try {
    promise = typeof source === 'function' ? callUser(source) : source;
  } catch (error) {
    if (isStopSignal(error)) throw error;
    return Promise.resolve(
      fail({ message: 'The function threw before it returned a promise.', ...gotError(error) }),
    );
  }
  if (!isThenable(promise))
    return Promise.resolve(fail({ message: 'Expected a promise.', actual: promise }));
  return Promise.resolve(promise).then(
    (value) => fail({ message: 'The promise was not rejected.', resolved: value }),
    judge,
  );
});

/** As a mere value, an error would lose its class and its place on the way to a report. */
function gotError(actual: unknown): Diagnostics {
  const thrown = failureFrom(actual).diagnostics;
  return thrown?.errorClass ? { actual, thrown } : { actual };
}

interface Reporter {
  fail(diagnostics: Diagnostics): boolean;
  judge(thrown: unknown): boolean;
}

function reporter(context: ToolContext, operator: string, rest: Expectation): Reporter {
  const [first, second] = rest;
  // With a name after it, a string can only be meant as text to find in the message.
  const [expected, name] =
    typeof first === 'string' && second === undefined ? [undefined, first] : [first, second];
  // Before a name, `undefined` only holds the place. Alone, it is a class that was not found.
  const acceptsAny = expected === undefined && !(rest.length === 1 && first === undefined);
  const fail = (diagnostics: Diagnostics): boolean =>
    context.result({ pass: false, name, diagnostics: { operator, ...diagnostics } });

  function judge(thrown: unknown): boolean {
    if (isStopSignal(thrown)) throw thrown;
    let message = 'The error is not the expected one.';
    let pass = false;
    try {
      const fault = acceptsAny ? undefined : faultOfMatcher(expected);
      if (fault) message = fault;
      else pass = expected === undefined || callUser(() => isMatch(thrown, expected));
    } catch (error) {
      message = `Checking the error threw: ${messageOf(error)}`;
    }
    return pass ? context.result({ pass, name }) : fail({ message, expected, ...gotError(thrown) });
  }
  return { fail, judge };
}
