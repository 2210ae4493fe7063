import { PrintStreamer, printable } from '@testwire/formatter';
import { Harness } from '@testwire/harness';
import { FAILED, PASSED } from '../exit-code.js';
import { openReports } from '../open-reports.js';
import { Interruption } from './interruption.js';
import { listing } from './listing.js';
import { ProgressLine } from './progress-line.js';
import type { RunFlags } from './run-command.js';
import { readSettings } from './settings.js';

/** `testwire run`. Returns the exit code. */
export async function run(paths: string[], args: string[], flags: RunFlags): Promise<number> {
  const options = { ...readSettings(), ...flags };
  const printer = new PrintStreamer();
  const progress = ProgressLine.isWanted() ? new ProgressLine(printer) : undefined;
  const streamer = progress ?? printer;
  const warn = (message: string): void =>
    streamer.write('err', `testwire: ${printable(message)}\n`);

  const harness = createHarness(options, args, warn);
  const files = harness.find(paths);
  if (files.length === 0)
    warn(options.failed ? 'No file failed when it last ran.' : 'This shard has no files.');
  if (options.list) {
    for (const file of files) printer.write('out', listing(file, harness.commandFor(file)));
    return PASSED;
  }

  const reports = openReports(options, files, streamer);
  const interruption = new Interruption();
  try {
    const { ok } = await harness.run(files, {
      formatters: reports.formatters,
      signal: interruption.signal,
      onProgress: progress?.update,
    });
    progress?.end();
    reports.commit();
    return interruption.exitCode ?? (ok ? PASSED : FAILED);
  } finally {
    progress?.end();
    reports.discard();
  }
}

function createHarness(
  options: RunFlags,
  args: string[],
  onWarning: (message: string) => void,
): Harness {
  const { exclude, exec, jobs, bail, merge, shard, verbose, lib, include = [] } = options;
  return new Harness({
    defaultPaths: options.paths,
    exclude,
    shard,
    onlyFailed: options.failed,
    exec,
    args,
    include: lib ? ['lib', ...include] : include,
    env: verbose ? { HARNESS_IS_VERBOSE: '1', TEST_VERBOSE: '1' } : {},
    live: verbose,
    merge,
    encoding: options.encoding,
    jobs,
    timeoutMs: options.timeout,
    retries: options.retry,
    bail,
    remember: true,
    onWarning,
  });
}
