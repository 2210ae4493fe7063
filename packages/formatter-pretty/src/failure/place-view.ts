import { formatTrace, type Trace } from '@testwire/formatter';
import { excerpt, widthOf } from '../text/layout.js';
import { atMost, safeLine } from '../text/safe-text.js';
import type { Style } from '../text/style.js';
import { withShortPaths } from '../text/wording.js';

const LINES_BEFORE = 2;
const LINES_AFTER = 1;
const MOST_FRAMES = 8;
const WIDEST = 120;

const FRAME = /:\d+(?::\d+)?\)?$/;
const FOREIGN_FRAME = /(?:^|[( ])node:|[\\/(]node_modules[\\/]/;

export function placeView(trace: Trace, style: Style): string {
  const place = safeLine(withShortPaths(formatTrace(trace)));
  return `${style.paint('dim', 'at')} ${style.paint('cyan', place)}`;
}

/** The lines around a place, or none if the source has no such line. */
export function sourceView({ line, column }: Trace, source: string[], style: Style): string[] {
  const own = source[line - 1];
  if (own === undefined) return [];
  const first = Math.max(1, line - LINES_BEFORE);
  const last = Math.min(source.length, line + LINES_AFTER);
  const digits = String(last).length;
  const room = Math.min(style.columns, WIDEST) - digits - 5;
  const position = Math.min(Math.max(0, column - 1), own.length);
  const shown = (text: string): string => safeLine(excerpt(text, position, room)).trimEnd();

  const view: string[] = [];
  for (let number = first; number <= last; number++) {
    const numbered = `${String(number).padStart(digits)} │ ${shown(source[number - 1] ?? '')}`;
    if (number !== line) {
      view.push(style.paint('dim', `  ${numbered.trimEnd()}`));
      continue;
    }
    view.push(`${style.paint('red', '>')} ${numbered}`);
    if (!column) continue;
    // The same cut of the same line, with a mark at the column, tells where the column ends up.
    const [before = ''] = excerpt(
      `${own.slice(0, position)}\n${own.slice(position + 1)}`,
      position,
      room,
    ).split('\n');
    const gutter = style.paint('dim', `${' '.repeat(digits + 2)} │`);
    view.push(`${gutter} ${' '.repeat(widthOf(safeLine(before)))}${style.paint('red', '^')}`);
  }
  return view;
}

/** The frames in the user's own code, apart from those on the line that `trace` has shown. */
export function stackView(stack: unknown, trace: Trace | undefined, style: Style): string[] {
  const text = Array.isArray(stack) ? stack.join('\n') : stack;
  if (typeof text !== 'string') return [];
  const lines = text.split('\n', 200).map((line) => safeLine(withShortPaths(line.trim())));
  const frames = lines.filter((line) => FRAME.test(line));
  const shown = trace && withShortPaths(`${trace.file}:${trace.line}`);
  const own = frames
    .filter((frame) => !FOREIGN_FRAME.test(frame))
    .filter((frame) => !shown || !frame.replace(/(:\d+):\d+\)?$|\)$/, '$1').endsWith(shown))
    .map((frame) => (frame.startsWith('at ') ? frame : `at ${frame}`));
  // Text without frames is the stack of another language.
  const kept = frames.length > 0 ? own : lines.filter(Boolean);
  return atMost(kept, MOST_FRAMES).map((line) => style.paint('dim', line));
}
