import type { Trace } from '@testwire/formatter';
import { realProcess, withoutStubs } from '@testwire/formatter/base';
import type { SourceLine } from '../explanation.js';
import { excerpt } from '../text/excerpt.js';
import { safeLine } from '../text/safe-text.js';

const LINES_BEFORE = 2;
const LINES_AFTER = 1;
const WIDEST = 110;
const LARGEST_BYTES = 2_000_000;
/** How a listing marks the line that failed, as in `>   ` or `> 12 | `. */
const POINTER = /^\s*>[\s\d|]*$/;

/** Failures come file by file, so the latest is enough. It may be edited between two runs. */
let latest: { version: string; lines: string[] } | undefined;

/** The lines around a place in a regular file, unless it has no such line or `message` lists it already. */
export function sourceAround(place: Trace, message: string[], lineLength: number): SourceLine[] {
  const { file, line, column } = place;
  const lines = withoutStubs(() => linesOfFile(file));
  const own = lines[line - 1];
  if (own === undefined || pointsAt(message, safeLine(own).trim())) return [];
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

function pointsAt(message: string[], code: string): boolean {
  return message.some((line) => line.endsWith(code) && POINTER.test(line.slice(0, -code.length)));
}

/** There are none in a huge or a binary file. */
function linesOfFile(file: string): string[] {
  const { readFileSync, statSync } = realProcess.getBuiltinModule('node:fs');
  try {
    const { size, mtimeMs } = statSync(file);
    if (size === 0 || size > LARGEST_BYTES) return [];
    const version = `${mtimeMs} ${size} ${file}`;
    if (latest?.version !== version) {
      const text = readFileSync(file, 'utf8').replace(/^\ufeff|\r?\n$/g, '');
      latest = { version, lines: text.includes('\0') ? [] : text.split(/\r?\n/) };
    }
    return latest.lines;
  } catch {
    return [];
  }
}
