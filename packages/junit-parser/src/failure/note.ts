import type { Attributes } from '../xml/xml-document.js';

/** An element that holds text, such as a `failure` or a `skipped`. */
export interface Note {
  attributes: Attributes;
  text: string;
  /** What the attempt that it tells of has printed. */
  stdout?: string;
  stderr?: string;
}

/** XML has no escape character, so pytest and Surefire spell it out. */
const COLOR_CODE = /(?:#x1B|&(?:amp)?#27;)\[[\d;]{0,20}m/g;

export function withoutColors(text: string): string {
  return text.replace(COLOR_CODE, '');
}

/** `text` without the blank lines around it. Its first line keeps its indentation. */
export function trimmed(text: string): string {
  const first = text.length - text.trimStart().length;
  return text.slice(text.lastIndexOf('\n', first) + 1).trimEnd();
}
