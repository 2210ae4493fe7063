import type { Trace } from '@testwire/events';
import { getBuiltinModule } from '../process/originals.js';
import { isOurFile } from './library-file.js';

const FRAME = /^at (?:async )?(?:[^(]*\((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;
/** Where a scope called the user's function. */
const ENTRY = /node:(?:internal\/async_local_storage|async_hooks)/;

/** The lines of a V8 stack that are frames, with paths in place of the URLs of ES modules. */
export function frameLines(stack: unknown): string[] {
  const lines = typeof stack === 'string' ? stack.split('\n') : [];
  return lines
    .filter((line) => /^\s+at /.test(line))
    .map((line) => line.trim().replace(/file:\/\/\/.*(?=:\d+:\d+\)?$)/, pathOf));
}

/** The frames outside Node, down to the entry, one to a line. Ours stay only where we threw. */
export function userFrames(stack: unknown): string {
  const frames = frameLines(stack);
  const entry = frames.findIndex((frame) => ENTRY.test(frame));
  let hasLeftOurs = false;
  return frames
    .slice(0, entry < 0 ? undefined : entry)
    .filter((frame) => !/(?:^at (?:async )?|\()node:/.test(frame))
    .filter((frame) => {
      const isOurs = isOurFile(placeOf(frame)?.file ?? '');
      hasLeftOurs ||= !isOurs;
      return !isOurs || !hasLeftOurs;
    })
    .join('\n');
}

/** The place of a frame, unless it is native, evaluated or inside Node. */
export function placeOf(frame: string): Trace | undefined {
  const [file, line, column] = (FRAME.exec(frame) ?? []).slice(1).filter(Boolean);
  if (!file || /^(?:node:|eval at |<anonymous>)/.test(file)) return undefined;
  return { file, line: Number(line), column: Number(column) };
}

function pathOf(url: string): string {
  try {
    return getBuiltinModule('node:url').fileURLToPath(url);
  } catch {
    return url;
  }
}
