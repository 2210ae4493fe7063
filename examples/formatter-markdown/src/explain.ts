import { sep } from 'node:path';
import { describeValue, type Failure, formatTrace, type Trace } from '@testwire/formatter';
import { codeBlock, codeSpan } from './code.js';

const CONTEXT_LINES = 3;
const CONTEXT_CHARACTERS = 50;
const LONGEST_SIDE = 16;

/** Where and why a test failed, as blocks of Markdown. */
export function explain({ diagnostics, place }: Failure): string[] {
  const { message, problems, stack, operator, ...rest } = diagnostics;
  const { expected, actual, ...others } = rest;
  const isComparison = 'expected' in rest && 'actual' in rest;
  const notes = [
    ...[message, problems].flat().filter(Boolean).map(textOf),
    ...Object.entries(isComparison ? others : rest).map(
      ([key, value]) => `${key}: ${describeValue(value)}`,
    ),
  ];
  return [
    place && `At ${codeSpan(placeOf(place))}`,
    notes.length > 0 && codeBlock(notes.join('\n')),
    isComparison && codeBlock(diff(expected, actual, operator), 'diff'),
    stack && codeBlock(textOf(stack)),
  ].filter((block): block is string => Boolean(block));
}

/** From the working directory: where a CI machine keeps its checkout tells the reader nothing. */
function placeOf(trace: Trace): string {
  const [place, folder] = [formatTrace(trace), process.cwd() + sep];
  return place.startsWith(folder) ? place.slice(folder.length) : place;
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : describeValue(value);
}

/** All from the first line that differs to the last one, with a little of what is around it. */
function diff(expected: unknown, actual: unknown, operator: unknown): string {
  const [wanted, found] = [linesOf(expected), linesOf(actual)];
  const shortest = Math.min(wanted.length, found.length);
  let head = 0;
  while (head < shortest && wanted[head] === found[head]) head++;
  let tail = 0;
  while (head + tail < shortest && wanted.at(-1 - tail) === found.at(-1 - tail)) tail++;
  const removed = wanted.slice(head, wanted.length - tail);
  const added = found.slice(head, found.length - tail);
  skipCommonStart(removed, added);

  return [
    `@@ ${operator ? `${textOf(operator)}: ` : ''}-expected +actual @@`,
    ...marked(' ', wanted.slice(0, head).slice(-CONTEXT_LINES)),
    ...marked('-', removed),
    ...marked('+', added),
    ...marked(' ', wanted.slice(wanted.length - tail).slice(0, CONTEXT_LINES)),
  ].join('\n');
}

/** Long lines are cut, and the cut must not hide where the first two differ. */
function skipCommonStart(removed: string[], added: string[]): void {
  const [left = '', right = ''] = [removed[0], added[0]];
  let common = 0;
  while (common < left.length && left[common] === right[common]) common++;
  if (common < 2 * CONTEXT_CHARACTERS) return;
  removed[0] = `…${left.slice(common - CONTEXT_CHARACTERS)}`;
  added[0] = `…${right.slice(common - CONTEXT_CHARACTERS)}`;
}

function linesOf(value: unknown): string[] {
  return describeValue(value, { multiline: true }).split('\n');
}

function marked(mark: string, lines: string[]): string[] {
  const shown = lines.length > LONGEST_SIDE ? [...lines.slice(0, LONGEST_SIDE - 1), '…'] : lines;
  return shown.map((line) => `${mark} ${line}`);
}
