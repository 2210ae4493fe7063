import { endWithProcess, type Scope, TestState } from '@testwire/test-state';
import { runHooksAfter, runHooksAtExit } from './last-hooks.js';
import { RunnerHooks } from './runner-hooks.js';
import { saveCompiledCode } from './save-code.js';
import { catchStrayErrors } from './stray-errors.js';
import { warnIfUnjoined } from './warn-unjoined.js';

/** Becomes the runner of `run`, unless another library or another copy of this one is. */
export function watchProcess(run: Scope): void {
  const hooks = new RunnerHooks(run);
  if (!endWithProcess(run, hooks)) return;
  catchStrayErrors(run);
  warnIfUnjoined(run);
  hooks.watchForIdle();
  TestState.default().onGlobal((event) => {
    if (event.terminate !== undefined) runHooksAfter(event, run);
  });
  // The runner is not called for a run that the program has finished itself.
  endWithProcess(run, { role: 'source', onExit: () => run.isOpen || runHooksAtExit(run) });
  endWithProcess(run, { role: 'source', onExit: saveCompiledCode });
}
