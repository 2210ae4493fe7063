import type { Trace } from '@testwire/formatter';
import { realProcess } from '@testwire/formatter/base';
import { atMost, safeLine } from '../text/safe-text.js';
import { isForeign } from './checkout.js';

const MOST_FRAMES = 8;

const POSITION = /:\d+(?::\d+)?\)?$/;
const JVM_FRAME =
  /^at (?:\S*\/)?(?:java|jdk|sun|junit|org\.(?:junit|testng|gradle|apache\.maven))\.\S+\(/;
const FILE_URL = /(?<=^|[ (])file:\/\/\/.*?(?=(?::\d+){0,2}\)?$)/;

/** The frames in the user's own code, apart from those on the line of `place`. */
export function ownFrames(stack: unknown, place: Trace | undefined, message: string): string[] {
  const text = Array.isArray(stack) ? stack.filter(isText).join('\n') : stack;
  if (typeof text !== 'string') return [];
  const lines = withoutMessage(text, message)
    .split('\n', 200)
    .map((line) => withShortPaths(safeLine(line.trim())));

  const frames = lines.filter((line) => POSITION.test(line));
  // Text without frames is the stack of another language.
  if (frames.length === 0) return atMost(lines.filter(Boolean), MOST_FRAMES);
  const shown = place && `${place.file}:${place.line}`;
  const own = frames
    .filter((frame) => !isForeign(frame) && !JVM_FRAME.test(frame))
    .filter((frame) => !shown || !frame.replace(/(:\d+):\d+\)?$|\)$/, '$1').endsWith(shown))
    .map((frame) => (frame.startsWith('at ') ? frame : `at ${frame}`));
  return atMost(own, MOST_FRAMES);
}

/** A frame or a file, with a path for its URL, which is relative inside the working directory. */
export function withShortPaths(text: string): string {
  const { sep } = realProcess.getBuiltinModule('node:path');
  const here = realProcess.cwd();
  const withPath = text.replace(FILE_URL, pathOf);
  if (here.endsWith(sep)) return withPath;
  return withPath.replaceAll(here + sep, (prefix, at: number, whole: string) =>
    at === 0 || ' ('.includes(whole.charAt(at - 1)) ? '' : prefix,
  );
}

/** A stack may start with the message, which may end like a frame: `refused on 127.0.0.1:80`. */
function withoutMessage(stack: string, message: string): string {
  const [head = ''] = /^\S+(?: \[\w+\])?: /.exec(stack) ?? [];
  const start = [head + message, message].find((it) => `${stack}\n`.startsWith(`${it}\n`));
  return stack.slice(start?.length);
}

function pathOf(url: string): string {
  try {
    return safeLine(realProcess.getBuiltinModule('node:url').fileURLToPath(url));
  } catch {
    return url;
  }
}

function isText(line: unknown): boolean {
  return typeof line === 'string';
}
