import type { RunFlags } from './run-command.js';

const INSPECT = /^--inspect(?:-brk|-wait)?(?:=|$)/;

export function isDebugging({ nodeArgs = [] }: RunFlags): boolean {
  return nodeArgs.some((word) => INSPECT.test(word));
}

/** Under a debugger, files run one at a time and once, are shown as they go, and may take any time. */
export function withDebugging(options: RunFlags): RunFlags {
  const { inspectBrk, inspectPort, nodeArgs = [] } = options;
  const flag = inspectPort === undefined ? '--inspect-brk' : `--inspect-brk=${inspectPort}`;
  const all = inspectBrk ? { ...options, nodeArgs: [...nodeArgs, flag] } : options;
  if (!isDebugging(all)) return all;
  return { ...all, jobs: 1, retry: 0, verbose: true, timeout: Infinity, slow: Infinity };
}
