import type { Shard } from '@testwire/harness';

/** A kind of value that a flag or a setting takes. */
export interface ValueKind<T> {
  /** Completes "It must be …". */
  readonly expected: string;
  /** Returns undefined for anything else. */
  read(value: unknown): T | undefined;
}

const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

export const flag: ValueKind<boolean> = {
  expected: 'true or false',
  read: (value) => (typeof value === 'boolean' ? value : undefined),
};

export const text: ValueKind<string> = {
  expected: 'a string',
  read: (value) => (typeof value === 'string' ? value : undefined),
};

/** An empty one, as from a variable that is not set, would choose nothing in silence. */
export const pattern: ValueKind<string> = {
  expected: 'part of a name or a regular expression, and not empty',
  read: (value) => text.read(value) || undefined,
};

export const texts: ValueKind<string[]> = {
  expected: 'a string or a list of strings, none of them empty',
  read(value) {
    const list: unknown[] = Array.isArray(value) ? value : [value];
    return list.every((item): item is string => typeof item === 'string' && item !== '')
      ? list
      : undefined;
  },
};

export function oneOf<Word extends string>(...words: Word[]): ValueKind<Word> {
  return {
    expected: words.map((word) => `"${word}"`).join(' or '),
    read: (value) => words.find((word) => word === value),
  };
}

export function wholeNumber(least: number): ValueKind<number> {
  return {
    expected: `a whole number, ${least} or more`,
    read(value) {
      const number = typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value;
      return Number.isSafeInteger(number) && Number(number) >= least ? Number(number) : undefined;
    },
  };
}

/** In milliseconds. A JSON number has no unit, and other tools read it as seconds or milliseconds. */
export const duration: ValueKind<number> = {
  expected: 'a time with its unit, such as "500ms", "30s", "5m" or "1h", or 0 for no limit',
  read(value) {
    if (typeof value !== 'string') return value === 0 ? Infinity : undefined;
    const [, amount, unit = 's'] = /^(\d*\.?\d+) *(ms|s|m|h)?$/.exec(value.trim()) ?? [];
    return amount === undefined ? undefined : Number(amount) * (UNIT_MS[unit] ?? 1) || Infinity;
  },
};

export const shard: ValueKind<Shard> = {
  expected: 'a shard and the number of shards, such as 2/4; the first is 1',
  read(value) {
    const [, index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(String(value))?.map(Number) ?? [];
    return index >= 1 && index <= count ? { index, count } : undefined;
  },
};
