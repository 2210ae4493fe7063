import type { Diagnostics, Trace } from '@testwire/events';
import { dedent } from '../text/dedent.js';
import type { Explanation } from './from-yaml.js';
import { placeOf, splitStack, trace } from './place.js';
import { classIn } from './thrown-error.js';

const LONGEST_LINE = 1000;

/** How producers name the failing line in text. The first group is the file, the second the line. */
const PLACES = [
  /^\s*(?:Failed (?:\(TODO\) )?test (?:.* )?)?at (.+) line (\d+)\.$/, // Test::More and Test2
  /\bin test file (.+), line (\d+)\)$/, // bats
  /^\s*File "(.+)", line (\d+)/, // Python, whose last frame is the innermost
  /^(\S+):(\d+): error: /, // cmocka
  /\bERROR:([^\s:]+):(\d+):/, // GLib
  / FAILED at (\S+):(\d+)$/, // KUnit
  /^([^\s:]+\.c):(\d+):/, // kselftest
];

/** Test::More's `is`. */
const COMPARISON =
  /^\n* +got: (?:'(.{0,5000}?)'|(undef|[-\d.]+))\n +expected: (?:'(.{0,5000}?)'|(undef|[-\d.]+))(?=\n|$)/s;

/** It tells only the name and the place, which the result has. */
const PERL_HEADING =
  /^ *Failed (?:\(TODO\) )?test(?: [^\n]{0,1000}\n *| )at [^\n]{1,1000} line \d+\.$/m;

/** bats opens with the place, which the result has. */
const BATS_PREAMBLE = /^\(in test file [^\n]{1,900}, line \d+\)\n/;

export function withoutPreamble(message: string): string {
  return BATS_PREAMBLE.test(message) ? dedent(message.replace(BATS_PREAMBLE, '')) : message;
}

/** Maps the comments or the raw text that came with a test. */
export function fromNotes(notes: string): Explanation {
  const { head, frames } = splitStack(notes.trimEnd());
  const diagnostics: Diagnostics = {};
  let message = (frames ? withoutRepeat(head) : head).replace(PERL_HEADING, '');

  const match = COMPARISON.exec(message);
  if (match) {
    diagnostics.actual = match[1] ?? perlValue(match[2]);
    diagnostics.expected = match[3] ?? perlValue(match[4]);
    message = message.replace(COMPARISON, '');
  }
  message = withoutPreamble(dedent(message).replace(/^\n+/, '').trimEnd());
  if (message) diagnostics.message = message;
  const errorClass = frames && classIn(message);
  if (errorClass) diagnostics.errorClass = errorClass;
  if (frames) diagnostics.stack = frames;
  return { diagnostics, trace: placeOf(frames) ?? placeIn(head) };
}

function placeIn(text: string): Trace | undefined {
  const lines = text.split('\n').filter((line) => line.length <= LONGEST_LINE);
  if (text.includes('(most recent call last)')) lines.reverse();
  for (const line of lines) {
    for (const pattern of PLACES) {
      const [, file, number] = pattern.exec(line) ?? [];
      if (file) return trace(file, number);
    }
  }
  return undefined;
}

/** mocha prints the message, and then the stack that starts with it again. */
function withoutRepeat(text: string): string {
  const [first = ''] = text.split('\n', 1);
  const echo = text.indexOf(`: ${first}`, first.length);
  if (!first || echo < 0) return text;
  const start = text.lastIndexOf('\n', echo);
  const isEcho = text.slice(0, start).trimEnd() === text.slice(echo + 2).trimEnd();
  return isEcho ? text.slice(start + 1) : text;
}

function perlValue(word: string | undefined): number | undefined {
  return word === 'undef' ? undefined : Number(word);
}
