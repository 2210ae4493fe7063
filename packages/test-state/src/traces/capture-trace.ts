import type { Trace } from '@testwire/events';
import { realProcess } from '@testwire/formatter/base';
import { frameLines, placeOf } from './stack-frames.js';

/**
 * The place that called `callee`, or `skip` calls further out. It reads the stack as text, so
 * whatever maps the stack of an error to the sources maps this too.
 */
export function captureTrace(callee: (...args: never[]) => unknown, skip = 0): Trace {
  const holder: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = skip + 3;
  Error.captureStackTrace(holder, callee);
  Error.stackTraceLimit = limit;
  for (const frame of frameLines(holder.stack).slice(skip)) {
    const place = placeOf(frame);
    if (place) return place;
  }
  return programTrace();
}

/** For a failure that no call of the user's led to. */
export function programTrace(): Trace {
  return { file: realProcess.program ?? '[eval]', line: 0, column: 0 };
}
