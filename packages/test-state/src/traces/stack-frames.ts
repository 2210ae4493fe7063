import type { Trace } from '@testwire/events';
import { getBuiltinModule } from '../process/originals.js';

const FRAME = /^\s*at (?:async )?(?:[^(]*\((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;

/** The lines of a V8 stack that are frames. */
export function frameLines(stack: unknown): string[] {
  return typeof stack === 'string' ? stack.split('\n').filter((line) => /^\s+at /.test(line)) : [];
}

/** The place of a frame, unless it is native, evaluated or inside Node. */
export function placeOf(frame: string): Trace | undefined {
  const [location, line, column] = (FRAME.exec(frame) ?? []).slice(1).filter(Boolean);
  if (!location || /^(?:node:|eval at |<anonymous>)/.test(location)) return undefined;
  const isUrl = location.startsWith('file:///');
  const file = isUrl ? getBuiltinModule('node:url').fileURLToPath(location) : location;
  return { file, line: Number(line), column: Number(column) };
}
