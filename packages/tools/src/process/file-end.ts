import type { Scope } from '@testwire/test-state';
import { Suite } from '../runner/suite.js';
import { timers } from '../timers.js';
import { whenEntryHasRun } from './entry-module.js';

/**
 * Calls `listener` whenever the entry module has run to its end, its tests are over, and no plan
 * promises more. It waits for a first test, which shows that Node is past any preloaded file.
 */
export function whenFileIsOver(run: Scope, listener: () => void): void {
  const suite = Suite.of(run);
  let isWatching = false;
  const watch = async (): Promise<void> => {
    isWatching = true;
    await whenEntryHasRun();
    do {
      await suite.whenIdle();
      // Code that awaits the last test may go on to declare another.
      await new Promise((resolve) => timers.setTimeout(resolve));
    } while (suite.whenIdle());
    isWatching = false;
    const { resultCount, plan } = run.ec.history;
    if (run.isOpen && resultCount >= (plan?.count ?? 0)) listener();
  };
  suite.onTest = () => void (isWatching || watch());
  if (suite.takenCount > 0) watch();
}
