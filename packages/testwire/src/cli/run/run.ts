import { Harness } from '@testwire/harness';
import { PASSED } from '../exit-code.js';
import { isDebugging, withDebugging } from './debugging.js';
import { harnessOptionsFor } from './harness-options-for.js';
import { Interruption } from './interruption.js';
import { listing } from './listing.js';
import type { RunFlags } from './run-command.js';
import { Screen } from './screen.js';
import { readSettings } from './settings.js';

/** `testwire run`. Returns the exit code. */
export async function run(paths: string[], args: string[], flags: RunFlags): Promise<number> {
  const options = withDebugging({ ...readSettings(), ...flags });
  const screen = new Screen({ progress: !isDebugging(options) });
  const harness = new Harness({
    ...harnessOptionsFor(options, args, flags),
    onWarning: screen.warn,
    onSlow: screen.warn,
  });
  const files = harness.find(paths);
  if (files.length === 0)
    screen.warn(options.failed ? 'No file failed when it last ran.' : 'This shard has no files.');
  if (options.list) {
    for (const file of harness.startOrder(files))
      screen.print(listing(file, harness.commandFor(file)));
    return PASSED;
  }
  const interruption = new Interruption();
  return interruption.exitCodeOf(await screen.report(harness, files, options, interruption.signal));
}
