import { sourceOf } from '../value-kinds.js';
import type { View } from './views.js';

/** An iterable that does not tell its size may be endless. */
const MOST_ENTRIES = 10_000;
const GOES_ON = Symbol('and so on');
const ONE_SHOT = Symbol('can be read only once');
/** Code that takes items out of its own object. */
const DRAINS = /\bthis(?:\.#?[\w$]+)*\.(?:shift|pop|splice|dequeue|next|read)\(/;

/** What iterating over a value gives. */
export const ENTRIES: View = {
  label: '[entries]',
  read(owner) {
    const iterable = owner as Iterable<unknown> & { size?: unknown; length?: unknown };
    if (isOneShot(iterable)) return ONE_SHOT;
    const size = iterable.size ?? iterable.length;
    const most = Math.max(Number.isSafeInteger(size) ? (size as number) : 0, MOST_ENTRIES);
    const entries: unknown[] = [];
    for (const entry of iterable) {
      if (entries.length === most) return [...entries, GOES_ON];
      entries.push(entry);
    }
    return entries;
  },
  doubtAbout(shown) {
    if (shown === ONE_SHOT) return 'hidden';
    return Array.isArray(shown) && shown.at(-1) === GOES_ON ? 'unfinished' : undefined;
  },
};

/** What `entries()` gives, for a class that is not iterable itself. */
export const LISTED_ENTRIES: View = {
  ...ENTRIES,
  label: '.entries()',
  read: (owner) =>
    ENTRIES.read({
      [Symbol.iterator]: () => (owner as Map<unknown, unknown>).entries()[Symbol.iterator](),
    }),
};

/** Whether a method called `entries` can be called without an argument, a wait or a loss. */
export function listsEntries(method: () => unknown): boolean {
  return (
    method.length === 0 && !/^async\b/.test(sourceOf(method)) && !DRAINS.test(sourceOf(method))
  );
}

export function isIterator(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const isIterable = Symbol.iterator in value || Symbol.asyncIterator in value;
  return isIterable && 'next' in value && typeof value.next === 'function';
}

function isOneShot(iterable: Iterable<unknown>): boolean {
  const iterate = iterable[Symbol.iterator];
  const iterator = iterate.call(iterable);
  return (
    iterator === iterate.call(iterable) ||
    DRAINS.test(sourceOf(iterate)) ||
    Object.values(iterable).some(isIterator)
  );
}
