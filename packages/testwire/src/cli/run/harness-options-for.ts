import type { HarnessOptions } from '@testwire/harness';
import type { RunFlags } from './run-command.js';

/** What the flags and settings of `run` ask of the harness. `args` go to each program. */
export function harnessOptionsFor(options: RunFlags, args: string[]): HarnessOptions {
  const { exclude, exec, jobs, bail, merge, shard, verbose, lib, include = [] } = options;
  return {
    defaultPaths: options.paths,
    exclude,
    shard,
    onlyFailed: options.failed,
    exec,
    args,
    nodeArgs: options.nodeArgs,
    grep: options.grep,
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
  };
}
