import { type Difference, findDifferences } from '@testwire/events';
import type { Diagnostics } from '@testwire/formatter';
import type { Comparison, DiffLine } from '../explanation.js';
import { safeLines } from '../text/safe-text.js';
import { compareValues } from './compare-values.js';

const MOST_READY_LINES = 100;
const MOST_DIFFERENCES = 10;
const MOST_BESIDE_WHOLES = 3;
const NOT_THE_SAME = 'They print alike, but are not the same value.';

export function hasBothSides(diagnostics: Diagnostics): boolean {
  return 'expected' in diagnostics && 'actual' in diagnostics;
}

/** The places that a producer has named. Under that key, another may have given anything. */
export function differencesIn({ differences, firstDifference }: Diagnostics): Difference[] {
  const given: unknown = differences ?? [firstDifference];
  const isDifference = (it: unknown): boolean => typeof Object(it).path === 'string';
  return Array.isArray(given) && given.every(isDifference) ? given.slice(0, MOST_DIFFERENCES) : [];
}

/** How the values of a failure differ: as wholes if those show it, and else place by place. */
export function comparisonsOf(diagnostics: Diagnostics, room: number): Comparison[] {
  const { expected, actual, operator, diff, isTruncated } = diagnostics;
  const differences = differencesIn(diagnostics);
  const atPlaces = (places: Difference[]): Comparison[] =>
    places.map((place) => {
      const { comparison, printsAlike } = compareValues(place, room);
      return printsAlike ? { ...comparison, notes: [NOT_THE_SAME] } : comparison;
    });
  if (differences.length > 0 && (isTruncated || !hasBothSides(diagnostics)))
    return atPlaces(differences);
  if (!hasBothSides(diagnostics)) return typeof diff === 'string' ? [readyDiff(diff)] : [];

  const whole = compareValues({ path: '', expected, actual }, room, operator !== 'matches');
  if (whole.printsAlike) {
    if (differences.length > 0) return atPlaces(differences);
    return [{ ...whole.comparison, notes: sameTextNotes(diagnostics) }];
  }
  const shown = differences.length > 0 ? findDifferences(actual, expected) : [];
  const unseen = differences.filter(({ path }) => !shown.some((it) => it.path.startsWith(path)));
  return [whole.comparison, ...atPlaces(unseen.slice(0, MOST_BESIDE_WHOLES))];
}

function sameTextNotes({ actual, isTruncated, operator, message }: Diagnostics): string[] {
  if (isTruncated) return ['Both sides are the same as far as they were kept.'];
  if (Object(actual) !== actual) return ['Both sides were reported as the same text.'];
  // The message of our own `is` has said why.
  if (operator === 'is' && message) return [];
  return ['Both sides print alike. They may differ only in identity, or in what does not print.'];
}

/** A diff that a producer has made itself. */
function readyDiff(diff: string): Comparison {
  const lines = safeLines(diff, MOST_READY_LINES).map((line): DiffLine => {
    const [first] = line;
    const sign = first === '-' || first === '+' ? first : ' ';
    return { sign, text: line.replace(/^[-+ ] ?/, '') };
  });
  return { path: '', form: 'diff', lines, notes: [] };
}
