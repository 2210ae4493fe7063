import type { HarnessOptions } from '@testwire/harness';
import { isDebugging } from './debugging.js';
import { rerunWords } from './rerun-words.js';
import type { RunFlags } from './run-command.js';

/**
 * What the flags and settings of `run` ask of the harness. `args` go to each program, and
 * `typed` are the flags alone.
 */
export function harnessOptionsFor(
  options: RunFlags,
  args: string[],
  typed: RunFlags = options,
): HarnessOptions {
  const { exclude, exec, jobs, bail, merge, shard, verbose, lib, include = [] } = options;
  return {
    defaultPaths: options.paths,
    exclude,
    shard,
    onlyFailed: options.failed,
    exec,
    args,
    imports: options.import,
    nodeArgs: options.nodeArgs,
    debug: isDebugging(options),
    rerunFor: (file) => rerunWords(file, typed, args),
    grep: options.grep,
    include: lib ? ['lib', ...include] : include,
    env: verbose ? { HARNESS_IS_VERBOSE: '1', TEST_VERBOSE: '1' } : {},
    live: verbose,
    merge,
    encoding: options.encoding,
    jobs,
    isolation: options.isolation,
    timeoutMs: options.timeout,
    slowMs: options.slow,
    retries: options.retry,
    bail,
    remember: true,
  };
}
