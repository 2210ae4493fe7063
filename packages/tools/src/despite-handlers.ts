import { messageOf } from '@testwire/events';
import { PrintStreamer } from '@testwire/formatter/base';
import { isStopSignal } from '@testwire/test-state';
import { getBuiltinModule } from './process/originals.js';
import { reusedProcess } from './process/reused-process.js';

const reported = new Set<string>();
reusedProcess?.afterEachProgram(() => reported.clear());

/**
 * Takes a step of the runner's own, which has to go on if a handler throws. The run has failed by
 * then. The error is printed too, since the handler may be the formatter that would have told.
 */
export function despiteHandlers(step: () => void): void {
  try {
    step();
  } catch (error) {
    reportHandlerError(error);
  }
}

export function reportHandlerError(error: unknown): void {
  const message = messageOf(error);
  if (isStopSignal(error) || reported.has(message)) return;
  reported.add(message);
  const { inspect } = getBuiltinModule('node:util');
  new PrintStreamer().write('err', `testwire: a handler threw: ${inspect(error)}\n`);
}
