import type { Trace } from '@testwire/formatter';
import type { SourceLine } from '../explanation.js';
import { excerpt } from '../text/excerpt.js';
import { safeLine } from '../text/safe-text.js';
import { linesOfFile } from './source-files.js';

const LINES_BEFORE = 2;
const LINES_AFTER = 1;
const WIDEST = 110;

/** The lines around a place, or none if its file has no such line. */
export function sourceAround(place: Trace, testFile: string, lineLength: number): SourceLine[] {
  const { file, line, column } = place;
  const lines = linesOfFile(file, testFile) ?? [];
  const own = lines[line - 1];
  if (own === undefined) return [];
  const position = Math.min(Math.max(0, column - 1), own.length);
  const cut = (text: string): string => excerpt(text, position, Math.min(lineLength, WIDEST));
  // The same cut of the same line, with a mark at the column, tells where the column ends up.
  const [before = ''] = cut(`${own.slice(0, position)}\n${own.slice(position + 1)}`).split('\n');

  const first = Math.max(1, line - LINES_BEFORE);
  return lines.slice(first - 1, line + LINES_AFTER).map((text, index) => ({
    number: first + index,
    text: safeLine(cut(text)).trimEnd(),
    ...(first + index === line && column > 0 && { position: safeLine(before).length }),
  }));
}
