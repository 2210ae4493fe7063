import type { DiffLine } from '../explanation.js';
import { excerpt } from '../text/excerpt.js';
import { spelledOut } from '../text/safe-text.js';
import { commonEnds } from './hunks.js';

/** What shows as nothing, or as a plain space. */
const INVISIBLE = /(?! )[\p{Z}\p{Cf}\p{Default_Ignorable_Code_Point}\u2800]/gu;
/** After this much that is alike, the eye needs help to find the change. */
const LONG_START = 20;

/** The part of `line` where it first differs from `other`, with what differs marked. */
export function changedLine(sign: '-' | '+', line: string, other: string, room: number): DiffLine {
  const [position] = commonEnds(line, other);
  const [own = [], others = []] = [line, other].map((text) => [...excerpt(text, position, room)]);
  const [head, tail] = commonEnds(own, others);
  const part = (start: number, end?: number): string => spelledOut(own.slice(start, end).join(''));
  const before = part(0, head);
  const changed = revealed(part(head, own.length - tail));
  const text = (before + changed + part(own.length - tail)).replace(/ +$/, (spaces) =>
    '·'.repeat(spaces.length),
  );
  const isAlike = head + tail > own.length / 2 || head > LONG_START;
  if (!isAlike || !changed) return { sign, text };
  return { sign, text, marked: [before.length, before.length + changed.length] };
}

/** Names the first characters that differ, if the eye may take one for the other. */
export function lookAlikeNote(expected: string, actual: string): string | undefined {
  let [at] = commonEnds(expected, actual);
  if ((expected.codePointAt(at - 1) ?? 0) > 0xffff) at--;
  const [wanted, got] = [expected.codePointAt(at), actual.codePointAt(at)];
  const isAscii = (wanted ?? 0) < 0x80 && (got ?? 0) < 0x80;
  const printed = (text: string): string => spelledOut(text.slice(at, at + 4)).slice(0, 2);
  // A tab prints like a backslash and a `t`.
  if (wanted === got || (isAscii && printed(expected) !== printed(actual))) return undefined;
  const characters = `expected ${codePoint(wanted)}, actual ${codePoint(got)}`;
  return expected.normalize() === actual.normalize()
    ? `They differ only in Unicode normalisation: ${characters}.`
    : `The first characters that differ: ${characters}.`;
}

/** `text` with its invisible characters spelled out. */
export function revealed(text: string): string {
  return text.replace(INVISIBLE, escaped);
}

function codePoint(code: number | undefined): string {
  return code === undefined ? 'none' : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

function escaped(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}
