import type { Diagnostics } from '@testwire/formatter';
import type { Comparison, DiffLine } from '../explanation.js';
import { safeLines } from '../text/safe-text.js';
import { compareValues } from './compare-values.js';

const MOST_READY_LINES = 100;

export function hasBothSides(diagnostics: Diagnostics): boolean {
  return 'expected' in diagnostics && 'actual' in diagnostics;
}

/** How the values of a failure differ. */
export function comparisonsOf(diagnostics: Diagnostics, room: number): Comparison[] {
  const { expected, actual, operator, diff } = diagnostics;
  if (!hasBothSides(diagnostics)) return typeof diff === 'string' ? [readyDiff(diff)] : [];
  const whole = compareValues({ path: '', expected, actual }, room, operator !== 'matches');
  if (whole.printsAlike) whole.comparison.notes.push('Both sides were reported as the same text.');
  return [whole.comparison];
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
