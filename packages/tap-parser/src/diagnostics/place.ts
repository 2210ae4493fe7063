import type { Trace } from '@testwire/events';
import { isFields } from './parse-yaml.js';

const LONGEST_PLACE = 2000;
const POSITION = /:(\d+)(?::(\d+))?\)?$/;
const FRAME_URL = /(?<=^|[ (])file:\/\/\/\S{1,2000}?(?=:\d+(?::\d+)?\)?$)/gm;
/** Frames in which nobody looks for the failure. */
const NOT_THE_USERS = /^node:|^internal\/|[\\/]node_modules[\\/]/;

/**
 * The place in a map of its parts, in `file:line:column`, or in the user's first stack frame. With
 * `inFile`, only the frames of that file count.
 */
export function placeOf(value: unknown, inFile?: string): Trace | undefined {
  if (isFields(value)) {
    const { file = value.fileName, line = value.lineNumber, column = value.columnNumber } = value;
    return typeof file === 'string' ? trace(file, line, column) : undefined;
  }
  if (typeof value !== 'string') return undefined;
  for (const frame of value.split('\n')) {
    const place = frame.length > LONGEST_PLACE ? undefined : placeOfFrame(frame.trim());
    if (place && (inFile ? place.file === inFile : !NOT_THE_USERS.test(place.file))) return place;
  }
  return undefined;
}

export function trace(file: string, line: unknown, column?: unknown): Trace {
  return { file: pathOf(file), line: Number(line) || 0, column: Number(column) || 0 };
}

/** Splits V8's frames, without their indentation, from the message before them. */
export function splitStack(text: string): { head: string; frames: string } {
  const lines = text.split('\n');
  const isFrame = (line = ''): boolean => /^\s*at \S/.test(line);
  let start = lines.length;
  while (isFrame(lines[start - 1]) || lines[start - 1] === '') start--;
  const frames = lines.slice(start).map((line) => withPaths(line.trim()));
  const hasFrames = frames.some((frame) => POSITION.test(frame));
  if (!hasFrames) return { head: text, frames: '' };
  return { head: lines.slice(0, start).join('\n'), frames: frames.join('\n').trim() };
}

/** `frames`, with paths in place of the URLs of ES modules. */
export function withPaths(frames: string): string {
  return frames.replace(FRAME_URL, pathOf);
}

function placeOfFrame(frame: string): Trace | undefined {
  const match = POSITION.exec(frame);
  if (!match) return undefined;
  const before = frame.slice(0, match.index).replace(/^at (?:async )?/, '');
  const file = frame.endsWith(')') ? before.slice(before.indexOf('(') + 1) : before;
  return file ? trace(file, match[1], match[2]) : undefined;
}

function pathOf(file: string): string {
  if (!file.startsWith('file:///')) return file;
  const path = file.slice('file://'.length).replace(/^\/(?=[A-Za-z]:)|\?.*/g, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
