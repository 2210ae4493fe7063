import { loadLibrary } from '../load-library.js';

const PATH = /[\w.][/\\][\w@.-]{2}/;
/** ASCII and our own marks, which take a cell each. */
const NARROW = /^[ -~·›…]*$/;

let library: typeof import('tty-strings') | undefined;

/** A run whose lines plainly fit never pays for loading it. */
function ttyStrings(): NonNullable<typeof library> {
  library ??= loadLibrary('tty-strings');
  return library as NonNullable<typeof library>;
}

/** The terminal cells that `text` takes. */
export function widthOf(text: string): number {
  return NARROW.test(text) ? text.length : ttyStrings().stringWidth(text);
}

export function fits(text: string, columns: number): boolean {
  return text.length * 2 <= columns || widthOf(text) <= columns;
}

/** Breaks a line at spaces, and inside a word longer than a line. A path stays whole, to be clicked. */
export function wrap(line: string, columns: number): string[] {
  if (fits(line, columns)) return [line];
  const indent = ' '.repeat(Math.min(line.search(/\S|$/), columns / 2));
  const rows = (text: string, hard: boolean): string[] =>
    ttyStrings()
      .wordWrap(text, columns - indent.length, { hard })
      .split('\n');
  return rows(line, false)
    .flatMap((row) => (PATH.test(row) ? row : rows(row, true)))
    .map((row) => indent + row);
}

export function indented(lines: string[], indent: string): string[] {
  return lines.map((line) => line && indent + line);
}

/** The paragraphs that have lines, with an empty line between each two. */
export function paragraphs(...all: string[][]): string[] {
  return all.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1);
}
