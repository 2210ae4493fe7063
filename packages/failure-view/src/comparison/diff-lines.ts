import type { DiffLine } from '../explanation.js';
import { excerpt } from '../text/excerpt.js';
import { spelledOut } from '../text/safe-text.js';
import { changedLine } from './changed-line.js';
import type { Hunk } from './hunks.js';

const CONTEXT = 3;
const MOST_IN_HUNK = 30;
const MOST_SHOWN = 100;

/** The changed lines with a little context, and a gap wherever something is left out. */
export function diffLines(hunks: Hunk[], room: number): DiffLine[] {
  const shown: DiffLine[] = [];
  for (const [index, { sign, lines }] of hunks.entries()) {
    if (sign === ' ') {
      shown.push(...contextLines(lines, index > 0, index < hunks.length - 1, room));
      continue;
    }
    if (shown.length >= MOST_SHOWN) {
      const changed = hunks.slice(index).filter((rest) => rest.sign !== ' ');
      const count = changed.reduce((sum, rest) => sum + rest.lines.length, 0);
      return [...shown, gap(' ', `${count} more changed lines`)];
    }
    const neighbour = hunks[sign === '-' ? index + 1 : index - 1];
    const others = neighbour?.sign === ' ' ? undefined : neighbour?.lines;
    for (const [at, line] of lines.slice(0, MOST_IN_HUNK).entries())
      shown.push(changedLine(sign, line, others?.[at] ?? '', room));
    if (lines.length > MOST_IN_HUNK)
      shown.push(gap(sign, `${lines.length - MOST_IN_HUNK} more lines`));
  }
  return shown;
}

function contextLines(
  lines: string[],
  follows: boolean,
  precedes: boolean,
  room: number,
): DiffLine[] {
  const shown = (part: string[]): DiffLine[] =>
    part.map((line) => ({ sign: ' ', text: spelledOut(excerpt(line, 0, room)) }));
  const head = follows ? CONTEXT : 0;
  const hidden = lines.length - head - (precedes ? CONTEXT : 0);
  if (hidden <= 2) return shown(lines);
  return [
    ...shown(lines.slice(0, head)),
    gap(' ', `${hidden} equal lines`),
    ...shown(lines.slice(head + hidden)),
  ];
}

function gap(sign: DiffLine['sign'], what: string): DiffLine {
  return { sign, text: `… ${what}`, isGap: true };
}
