import { Harness } from '@testwire/harness';
import { PASSED } from '../exit-code.js';
import { harnessOptionsFor } from './harness-options-for.js';
import { Interruption } from './interruption.js';
import { listing } from './listing.js';
import type { RunFlags } from './run-command.js';
import { Screen } from './screen.js';
import { readSettings } from './settings.js';

/** `testwire run`. Returns the exit code. */
export async function run(paths: string[], args: string[], flags: RunFlags): Promise<number> {
  const options = { ...readSettings(), ...flags };
  const screen = new Screen();
  const harness = new Harness({ ...harnessOptionsFor(options, args), onWarning: screen.warn });
  const files = harness.find(paths);
  if (files.length === 0)
    screen.warn(options.failed ? 'No file failed when it last ran.' : 'This shard has no files.');
  if (options.list) {
    for (const file of files) screen.print(listing(file, harness.commandFor(file)));
    return PASSED;
  }
  const interruption = new Interruption();
  return interruption.exitCodeOf(await screen.report(harness, files, options, interruption.signal));
}
