import { isHosted } from '../hosts/hosting.js';
import type { Scope } from '../scopes/scope.js';
import { afterExitListeners } from './after-exit-listeners.js';
import { endWithProcess } from './end-with-process.js';

export function endDefaultRun(run: Scope): void {
  endWithProcess(run, { role: 'source' });
}

/** A state given to `setDefault` and then replaced, as in a library's own tests, is not the run. */
export function endRunIfStillDefault(run: Scope, isDefault: () => boolean): void {
  if (isHosted(run.ec)) return;
  afterExitListeners(() => {
    if (isDefault()) endDefaultRun(run);
    return false;
  });
}
