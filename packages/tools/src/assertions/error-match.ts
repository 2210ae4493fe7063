import { messageOf } from '@testwire/events';
import { compare } from '../equality/compare.js';
import { isPromise, isSamePrototype } from '../value-kinds.js';
import { GOT_PROMISE } from './mistakes.js';
import { faultOfPattern, isFoundIn, isRegExp } from './patterns.js';

/** A pattern for the message, a class, a function that returns true, or properties to have. */
export type ErrorMatcher =
  | RegExp
  | (abstract new (
      ...args: never[]
    ) => unknown)
  | ((error: Error) => boolean)
  | Error
  | Record<string, unknown>;

export function isMatch(thrown: unknown, expected: ErrorMatcher | string): boolean {
  if (typeof expected === 'string' || isRegExp(expected))
    return isFoundIn(messageOf(thrown), expected) || isFoundIn(String(thrown), expected);
  if (typeof expected === 'function') {
    if (expected.prototype && (thrown instanceof expected || inherits(thrown, expected.prototype)))
      return true;
    const isClass = Object.getOwnPropertyDescriptor(expected, 'prototype')?.writable === false;
    const answer = !isClass && (expected as (error: unknown) => unknown)(thrown);
    if (!isPromise(answer)) return answer === true;
    Promise.resolve(answer).catch(() => {});
    throw new TypeError(
      'The function returned a promise. It must return true, and cannot be async.',
    );
  }
  if (typeof expected !== 'object') return Object.is(thrown, expected);

  return keysToCheck(expected).every((key) => {
    const [have, want]: unknown[] = [Reflect.get(Object(thrown), key), Reflect.get(expected, key)];
    if (isRegExp(want) && typeof have === 'string') return isFoundIn(have, want);
    const { difference, promise } = compare(have, want);
    return !difference && !promise;
  });
}

function inherits(value: unknown, prototype: object): boolean {
  const own = Object(value) === value ? Object.getPrototypeOf(value) : null;
  return own !== null && (isSamePrototype(own, prototype) || inherits(own, prototype));
}

/** Why `expected` cannot tell one error from another, if so. */
export function faultOfMatcher(expected: unknown): string | undefined {
  if (expected === undefined || expected === null)
    return `The expected error is ${expected}, so it checks nothing. Is an import wrong? To accept any error, leave it out.`;
  if (typeof expected === 'string' || isRegExp(expected)) return faultOfPattern(expected);
  if (typeof expected !== 'object') return undefined;
  if (isPromise(expected)) return GOT_PROMISE;
  const [key, ...others] = keysToCheck(expected);
  if (key === undefined) return 'The expected error has no properties, so it checks nothing.';
  const { message } = expected as { message?: unknown };
  return others.length === 0 && isRegExp(message) ? faultOfPattern(message) : undefined;
}

function keysToCheck(expected: object): PropertyKey[] {
  const keys = Object.keys(expected);
  // These two are not enumerable on an error.
  if ('message' in expected && 'stack' in expected) return [...keys, 'name', 'message'];
  return Reflect.ownKeys({ ...expected });
}
