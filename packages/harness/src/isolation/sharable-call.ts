import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { HarnessOptions } from '../harness-options.js';
import { type Command, commandFor } from '../launch/command-for.js';
import { runnersOf } from '../launch/runners-of.js';
import { shebangOf } from '../launch/shebang.js';

export type SharingOptions = HarnessOptions & { directory: string };

/** A Node command, taken apart at its file. */
export interface NodeCall {
  switches: string[];
  /** Absolute. */
  path: string;
  /** The file as the command names it, and its arguments. */
  operands: string[];
}

/** These load code only once, watch or restrict the whole process, or change what its entry is. */
const FOR_ONE_PROGRAM =
  /(?:^|[\s"])(?:-[rep]|--(?:experimental[-_])?(?:require|loader|expose.internals|inspect\S*|permission|policy|frozen.intrinsics|preserve.symlinks\S*|watch\S*|test|test.coverage|test.force.exit|eval|print|entry.url|(?:cpu.|heap.)?prof))(?:[=\s"]|$)/;

/** The parts of `command`, unless `file` needs a process of its own. */
export function sharableCall(
  file: string,
  command: Command,
  env: NodeJS.ProcessEnv,
  options: SharingOptions,
): NodeCall | undefined {
  const { directory, exec, debug, commandFor: choose, nodeArgs = [], args = [] } = options;
  if (command.program !== process.execPath || exec !== undefined || debug) return undefined;
  // Node writes coverage only as it exits, and by then has lost the source maps of earlier files.
  if (env.NODE_V8_COVERAGE) return undefined;
  if (FOR_ONE_PROGRAM.test([...nodeArgs, env.NODE_OPTIONS].join(' '))) return undefined;
  if (choose && !isDeepStrictEqual(command, commandFor(file, options))) return undefined;

  const path = resolve(directory, file);
  const [, ...ownSwitches] = shebangOf(path) ?? [];
  // Other runners keep one run for the whole process.
  const hasOtherRunner = [...runnersOf(path)].some((runner) => runner !== 'testwire');
  if (ownSwitches.length > 0 || hasOtherRunner) return undefined;

  const at = command.args.length - args.length - 1;
  return { switches: command.args.slice(0, at), path, operands: command.args.slice(at) };
}
