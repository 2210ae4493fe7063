import {
  type Diagnostics,
  findDifferences,
  kindOf,
  LogEvent,
  messageOf,
  shorten,
} from '@testwire/events';
import { callUser, defineTool } from '../define-tool.js';
import { compare } from '../equality/compare.js';
import type { Difference, Findings } from '../equality/findings.js';
import { isObject } from '../equality/views.js';
import { isPromise, isSamePrototype } from '../value-kinds.js';
import { GOT_PROMISE, missingArgument } from './mistakes.js';

export type Comparison = (actual: unknown, expected: unknown, name?: string) => boolean;

/** Compares with `Object.is`. */
export const is: Comparison = comparison('is', (actual, expected) => {
  if (Object.is(actual, expected)) return undefined;
  const message = isOnePromise(actual, expected) ? GOT_PROMISE : onlyIdentity(actual, expected);
  return { ...(message && { message }), operator: 'is', expected, actual };
});

export const isNot: Comparison = comparison('isNot', (actual, expected) => {
  if (Object.is(actual, expected)) return sameValue('isNot', actual);
  if (!isOnePromise(actual, expected)) return undefined;
  return { message: GOT_PROMISE, operator: 'isNot', expected, actual };
});

/** Compares deeply and strictly: prototypes, own properties, entries, getters and conversions. */
export const equal: Comparison = deepComparison(
  'equal',
  (difference, actual, expected) =>
    difference && {
      ...namesakes(difference),
      operator: 'equal',
      expected,
      actual,
      ...(difference.path && { firstDifference: difference }),
    },
);

export const notEqual: Comparison = deepComparison('notEqual', (difference, actual) =>
  difference ? undefined : sameValue('notEqual', actual),
);

/** Two promises are compared for their identity, but one alone lacks an `await`. */
function isOnePromise(actual: unknown, expected: unknown): boolean {
  return isPromise(actual) !== isPromise(expected);
}

function onlyIdentity(actual: unknown, expected: unknown): string | undefined {
  if (!isObject(actual) || findDifferences(actual, expected).length > 0) return undefined;
  return 'They look alike, but are two objects. is compares identity, and equal compares contents.';
}

/** Nothing that is printed tells apart two prototypes of one name. */
function namesakes({ path, actual, expected }: Difference): Diagnostics {
  if (!isObject(actual) || !isObject(expected)) return {};
  const [own, other] = [actual, expected].map(Object.getPrototypeOf);
  const name = own?.constructor?.name;
  if (!own || name !== other?.constructor?.name || isSamePrototype(own, other)) return {};
  return {
    message: `The values${path && ` at ${shorten(path, 80)}`} have two prototypes, both named ${name}.`,
  };
}

function sameValue(operator: string, actual: unknown): Diagnostics {
  return { message: 'Expected any other value.', operator, actual };
}

/** `faultOf` returns nothing for a pass, and may add to `warnings`. */
function comparison(
  operator: string,
  faultOf: (actual: unknown, expected: unknown, warnings: string[]) => Diagnostics | undefined,
): Comparison {
  return defineTool((context, ...args: Parameters<Comparison>) => {
    const warnings: string[] = [];
    const diagnostics =
      args.length < 2
        ? missingArgument(operator, 'two values', args)
        : faultOf(args[0], args[1], warnings);
    const pass = context.result({ pass: !diagnostics, name: args[2], diagnostics });
    for (const message of warnings) context.postEvent(new LogEvent({ level: 'warning', message }));
    return pass;
  });
}

/** If one of the values' own getters throws, the assertion fails. */
function deepComparison(
  operator: string,
  faultOf: (
    difference: Difference | undefined,
    actual: unknown,
    expected: unknown,
  ) => Diagnostics | undefined,
): Comparison {
  return comparison(operator, (actual, expected, warnings) => {
    if (Object.is(actual, expected)) return faultOf(undefined, actual, expected);
    let findings: Findings;
    try {
      findings = callUser(() => compare(actual, expected));
    } catch (error) {
      const message = `Comparing the values threw: ${messageOf(error)}`;
      return { message, operator, expected, actual };
    }
    const { difference, promise } = findings;
    if (difference) return faultOf(difference, actual, expected);
    if (promise) {
      const place = promise.path && { firstDifference: promise };
      return { message: GOT_PROMISE, operator, expected, actual, ...place };
    }
    const message = warningOf(operator, findings);
    if (message) warnings.push(message);
    return faultOf(undefined, actual, expected);
  });
}

function warningOf(operator: string, { hidden, unfinished }: Findings): string | undefined {
  const named = ({ actual, path }: Difference): string =>
    `the ${kindOf(actual)}${path && ` at ${shorten(path, 80)}`}`;
  if (hidden)
    return `${operator}: nothing was compared inside ${named(hidden)}, which does not show its contents. Compare what you can read from it, or use is.`;
  return (
    unfinished &&
    `${operator}: only a part of ${named(unfinished)} was compared, as it seems to have no end.`
  );
}
