import { fileStart } from './file-start.js';

/** So much of a source is read. */
const SOURCE_BYTES = 1024 * 1024;
/** Only where one begins a line, since anywhere else it may be part of a string. */
const COMMENT = /^[ \t]*(?:\/\/.*|#(?:[ \t#].*)?$|\/\*[\s*][\s\S]*?\*\/)/gm;

/** The text of a program in any language, without its lines of comment. Empty if it cannot be read. */
export function sourceOf(path: string): string {
  return fileStart(path, SOURCE_BYTES).toString().replace(COMMENT, '');
}
