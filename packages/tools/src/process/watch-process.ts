import { endWithProcess, type Scope } from '@testwire/test-state';
import { RunnerHooks } from './runner-hooks.js';
import { catchStrayErrors } from './stray-errors.js';
import { warnIfUnjoined } from './warn-unjoined.js';

/** Becomes the runner of `run`, unless another library or another copy of this one is. */
export function watchProcess(run: Scope): void {
  const hooks = new RunnerHooks(run);
  if (!endWithProcess(run, hooks)) return;
  catchStrayErrors(run);
  warnIfUnjoined(run);
  hooks.watchForIdle();
}
