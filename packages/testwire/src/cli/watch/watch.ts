import { TestwireError } from '@testwire/events';
import { Interruption } from '../run/interruption.js';
import type { RunFlags } from '../run/run-command.js';
import { WatchSession } from './watch-session.js';

/** The flags that make no sense in a watch, and what to do instead. */
const REFUSED: Partial<Record<keyof RunFlags, string>> = {
  list: 'a list is printed once',
  shard: 'a new file would move the others between the shards',
  failed: 'press f in the watch to run the files that fail',
};

/** `testwire run --watch`. Returns the exit code. */
export async function run(paths: string[], args: string[], flags: RunFlags): Promise<number> {
  for (const [name, reason] of Object.entries(REFUSED)) {
    if (flags[name as keyof RunFlags] === undefined) continue;
    throw new TestwireError('INVALID_OPTION', `--watch cannot be used with --${name}: ${reason}.`);
  }
  const interruption = new Interruption();
  const { signal } = interruption;
  const session = new WatchSession(paths, args, flags);
  signal.addEventListener('abort', () => session.quit(signal.reason));
  const exitCode = await session.run();
  return interruption.exitCode ?? exitCode;
}
