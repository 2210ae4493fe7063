import { ExitGuard } from './exit-guard.js';
import type { ProcessExit } from './process-end-hooks.js';

/**
 * Calls `listener` once as the process exits, after the `exit` listeners, even if one of those
 * exits or throws. If it returns true, for a failure, the exit code will not be 0. Returns a
 * function that cancels the call.
 */
export function afterExitListeners(listener: (exit: ProcessExit) => boolean): () => void {
  const cancel = ExitGuard.watch({
    afterListeners(exit) {
      cancel();
      return listener(exit);
    },
  });
  return cancel;
}
