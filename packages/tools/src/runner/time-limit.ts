import { isStartedByHarness } from '../process/harness-facts.js';
import { process } from '../process/originals.js';

const isDebugged = isStartedByHarness() && process.execArgv.some((it) => /^--inspect\b/.test(it));

/** In milliseconds. Under `testwire --inspect-brk`, a test may stand still for any time. */
export function timeLimit(timeout: number | undefined): number {
  return timeout === undefined || isDebugged ? Infinity : timeout;
}
