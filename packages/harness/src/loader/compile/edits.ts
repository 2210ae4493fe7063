import { decode, encode } from '@jridgewell/sourcemap-codec';
import { LINE_BREAK } from './syntax.js';

/** Code, and the parts of its source map. */
export interface Mapped {
  code: string;
  mappings: string;
  origin?: { names: string[]; sources?: string[] };
}

/** Puts `text`, which has no line break, in the place of a range. The ranges do not overlap. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Makes the edits, and moves the mappings along. Every line keeps its number. */
export function applyEdits(mapped: Mapped, edits: Edit[]): Mapped {
  if (edits.length === 0) return mapped;
  const { code } = mapped;
  const pending = edits.toSorted((a, b) => b.start - a.start || b.end - a.end);
  const lines = decode(mapped.mappings);
  const breaks = [...code.matchAll(LINE_BREAK), Object.assign([''], { index: code.length })];

  let edited = '';
  let lineStart = 0;
  for (const [line, { 0: lineBreak = '', index: lineEnd }] of breaks.entries()) {
    let text = '';
    let copied = lineStart;
    const segments = lines[line] ?? [];
    while ((pending.at(-1)?.start ?? Infinity) <= lineEnd) {
      const edit = pending.pop() as Edit;
      const end = Math.min(edit.end, lineEnd);
      if (end < edit.end) pending.push({ ...edit, start: lineEnd + lineBreak.length, text: '' });
      text += code.slice(copied, edit.start);
      const from = text.length;
      const to = from + end - edit.start;
      text += edit.text;
      copied = end;
      for (const segment of segments)
        if (segment[0] >= from) segment[0] = segment[0] < to ? from : segment[0] - to + text.length;
    }
    edited += text + code.slice(copied, lineEnd) + lineBreak;
    lineStart = lineEnd + lineBreak.length;
  }
  return { ...mapped, code: edited, mappings: encode(lines) };
}
