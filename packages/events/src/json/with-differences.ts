import type { Diagnostics, Difference } from '../built-in/result-event.js';
import { kindOf } from '../kind-of.js';
import { decodeValue } from './decode-value.js';
import { findDifferences } from './find-differences.js';
import { ValueEncoder, type ValueLimits } from './value-encoder.js';

/** Both sides together leave room in the JSON of an event for its other fields. */
const SIDE_LIMITS = { values: 40_000, characters: 600_000, depth: 90 };
/** These hold further failures. */
const INNER_KEYS = ['cause', 'errors', 'more', 'earlierFailures'];

/**
 * `diagnostics`, ready to be written where `actual` and `expected` are each cut to `limits`. Unless
 * both are plain JSON within those, it gains their `differences`, which are found before the cut.
 */
export function withDifferences(
  diagnostics: Diagnostics,
  limits: ValueLimits = SIDE_LIMITS,
): Diagnostics {
  return prepared(diagnostics, limits, []) as Diagnostics;
}

function prepared(value: unknown, limits: ValueLimits, outer: unknown[]): unknown {
  try {
    if (outer.includes(value)) return value;
    const inside = [...outer, value];
    if (Array.isArray(value)) return value.map((item) => prepared(item, limits, inside));
    if (kindOf(value) !== 'Object') return value;
    const given = value as Diagnostics;
    const compared = 'actual' in given && 'expected' in given ? comparison(given, limits) : {};
    // What comes first cannot be pushed out by a huge field.
    const copy: Diagnostics = { ...compared, ...given, ...compared };
    const share = { ...limits, values: limits.values / 4, characters: limits.characters / 4 };
    for (const key of INNER_KEYS) if (copy[key]) copy[key] = prepared(copy[key], share, inside);
    return copy;
  } catch {
    // A getter threw, which whoever writes the value will say.
    return value;
  }
}

function comparison(given: Diagnostics, limits: ValueLimits): Diagnostics {
  const { actual, expected } = given;
  const sides: Diagnostics = { expected, actual };
  const written = new Set<string>();
  let isPlain = true;
  for (const [key, side] of Object.entries(sides)) {
    const encoder = new ValueEncoder(limits);
    const json = encoder.encode(side);
    if (encoder.hasCut) Object.assign(sides, { [key]: decodeValue(json), isTruncated: true });
    written.add(JSON.stringify(json));
    isPlain &&= !encoder.hasCut && findDifferences(side, json).length === 0;
  }
  if (isPlain || given.differences) return sides;

  // Whoever compared them may have seen further, as through a getter.
  const first: Difference = Object(given.firstDifference);
  const known = findDifferences(first.actual, first.expected).map((difference) => ({
    ...difference,
    path: first.path + difference.path,
  }));
  const own = findDifferences(actual, expected);
  const differences = [...known.filter(({ path }) => !own.some((it) => it.path === path)), ...own]
    // The sides themselves show a difference between the wholes, unless they are written alike.
    .filter(({ path }) => path || written.size === 1);
  return differences.length > 0 ? { differences, ...sides } : sides;
}
