import type { Scope } from '../scopes/scope.js';
import { ExitGuard, isFailing } from './exit-guard.js';
import { exit, process } from './originals.js';

/** Ends the process for a terminating event, once that has finished the run. */
export function exitProcess(run: Scope, code: number): void {
  const hasFailed = !run.ec.history.testWasSuccessful;
  ExitGuard.watch({ code, afterListeners: () => hasFailed });
  exit.call(process, hasFailed && !isFailing(code) ? 1 : code);
}
