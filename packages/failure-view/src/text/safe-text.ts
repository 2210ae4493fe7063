import { abridge, linesOf, printable } from '@testwire/formatter';

const PLAIN = /^[ -~]*$/;
const COLOR_CODE = /\p{Cc}\[[\d;:]*m/gu;
/** These reorder the text around them. */
const DIRECTION_MARK = /[\u202a-\u202e\u2066-\u2069]/g;
const LONGEST_LINE = 1000;

/** `text` on one line, with all that could steer a terminal spelled out. */
export function spelledOut(text: string): string {
  if (PLAIN.test(text)) return text;
  return printable(text)
    .replaceAll('\t', '\\t')
    .replace(DIRECTION_MARK, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

/** A test's own words, as one line of bounded length that cannot steer a terminal. Its colours are dropped. */
export function safeLine(text: string): string {
  return cleanLine(abridge(String(text), LONGEST_LINE));
}

/** The same as `safeLine`, for a line that is bounded already. */
export function cleanLine(line: string): string {
  return PLAIN.test(line)
    ? line
    : spelledOut(line.replace(COLOR_CODE, '').replaceAll('\t', '    '));
}

/** The first `most` lines of `text`, each safe, and a note of how many more it has. */
export function safeLines(text: string, most: number): string[] {
  const lines: string[] = [];
  let count = 0;
  for (const line of linesOf(text)) if (count++ <= most) lines.push(safeLine(line));
  return atMost(lines, most, count);
}

export function atMost(lines: string[], most: number, count: number = lines.length): string[] {
  return count <= most + 1 ? lines : [...lines.slice(0, most), `… ${count - most} more lines`];
}
