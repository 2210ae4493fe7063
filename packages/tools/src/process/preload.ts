import { realProcess } from '@testwire/formatter/base';
import { captureTrace } from '@testwire/test-state';
import { env, process } from './originals.js';
import { reusedProcess } from './reused-process.js';

const PRELOAD = /(?:^|\s)(?:--import|--require|-r)(?:[=\s]|$)/;
const options = `${process.execArgv.join(' ')} ${env.NODE_OPTIONS ?? ''}`;

/** Whether a hook has come from what may be a preloaded file, ahead of the entry module. */
export const preload: { hasDeclaredHook: boolean } = { hasDeclaredHook: false };
reusedProcess?.afterEachProgram(() => {
  preload.hasDeclaredHook = false;
});

/** Whether `tool` may have been called by a file that Node loads before the entry module. */
export function isCalledByPreload(tool: (...args: never[]) => unknown): boolean {
  const isPossible = PRELOAD.test(options) && captureTrace(tool).file !== realProcess.program;
  preload.hasDeclaredHook ||= isPossible;
  return isPossible;
}
