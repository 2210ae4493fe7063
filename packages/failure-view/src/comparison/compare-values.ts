import type { Difference } from '@testwire/events';
import type { Comparison, DiffLine } from '../explanation.js';
import { safeLine } from '../text/safe-text.js';
import { comparedText } from '../text/value-text.js';
import { changedLine, lookAlikeNote, revealed } from './changed-line.js';
import { diffLines } from './diff-lines.js';
import { type Hunk, hunksOf } from './hunks.js';

const ABSENT = '(nothing)';

/** Two values as a pair of lines or as a diff. `printsAlike` says that it shows no change. */
export function compareValues(
  sides: Difference,
  room: number,
  isEquality = true,
): { comparison: Comparison; printsAlike: boolean } {
  const values = [sides.expected, sides.actual];
  const isComparable =
    isEquality && 'expected' in sides && 'actual' in sides && areOfOneKind(values);
  // Many producers give values as text that is already formatted, which quotes would only garble.
  const asText =
    isComparable &&
    typeof sides.expected === 'string' &&
    (values.some(hasLines) || (!sides.path && values.every(isBare)));
  const [wanted = [], got = []] = (['expected', 'actual'] as const).map((side) => {
    if (!(side in sides)) return [ABSENT];
    return (asText ? String(sides[side]) : comparedText(sides[side])).split('\n');
  });

  const isPair = wanted.length === 1 && got.length === 1;
  const apart: Hunk[] = [
    { sign: '-', lines: wanted },
    { sign: '+', lines: got },
  ];
  const hunks = isComparable && !isPair ? hunksOf(wanted, got) : apart;
  const printsAlike = wanted.length === got.length && wanted.every((it, at) => it === got[at]);
  let lines: DiffLine[];
  if (isPair) lines = pairLines(String(wanted[0]), String(got[0]), room);
  else if (printsAlike)
    lines = diffLines(apart, room).flatMap((it) => (it.sign === '-' ? { ...it, sign: ' ' } : []));
  else lines = diffLines(hunks, room);

  const note = isComparable && firstLookAlike(hunks);
  const form = isPair ? 'pair' : 'diff';
  return {
    comparison: { path: revealed(safeLine(sides.path)), form, lines, notes: note ? [note] : [] },
    printsAlike,
  };
}

function pairLines(wanted: string, got: string, room: number): DiffLine[] {
  return [changedLine('-', wanted, got, room), changedLine('+', got, wanted, room)];
}

function firstLookAlike(hunks: Hunk[]): string | undefined {
  const index = hunks.findIndex(({ sign }, at) => sign === '-' && hunks[at + 1]?.sign === '+');
  if (index < 0) return undefined;
  return lookAlikeNote(hunks[index]?.lines[0] ?? '', hunks[index + 1]?.lines[0] ?? '');
}

function hasLines(text: unknown): boolean {
  return String(text).slice(0, -1).includes('\n');
}

/** Whether it is plain, without quotes, where the text starts and ends. */
function isBare(text: unknown): boolean {
  return text !== '' && !/^\s|\s$|\p{Cc}/u.test(String(text));
}

/** An array and a plain object are, since both print as a list of entries. */
function areOfOneKind(values: unknown[]): boolean {
  const [one, other] = values.map((it) =>
    Object.prototype.toString.call(Array.isArray(it) ? {} : it),
  );
  return one === other;
}
