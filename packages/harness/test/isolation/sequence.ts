import type { HarnessOptions, RunOptions } from '@testwire/harness';
import { project } from '../project';
import { type FileSeen, runIn } from '../run-files';

/** Names the process before anything can be stubbed, in CommonJS and in an ES module alike. */
export const PID = "process.getBuiltinModule('fs').writeSync(1, 'pid ' + process.pid + '\\n');";
export const PASS = "console.log('1..1\\nok 1');";
export const CLEAN = PID + PASS;

/** Coverage would give every file a process of its own. */
export const REUSING = {
  isolation: 'module',
  jobs: 1,
  env: { NODE_V8_COVERAGE: undefined },
} as const;

/** Runs the files whose names have `.test.` in order, as one job. */
export async function runSequence(
  sources: Record<string, string>,
  options: HarnessOptions & RunOptions = {},
) {
  const names = Object.keys(sources).filter((name) => name.includes('.test.'));
  const run = await runIn(project(sources), names, { ...REUSING, ...options });
  return { ...run, processes: processesOf(run.files), printed: run.files.map(printedBy) };
}

/** For each file, the number of the process that ran it, as in `[1, 1, 2]`. */
export function processesOf(files: FileSeen[]): number[] {
  const pids = files.map(({ output }) => output.find((line) => / pid \d+$/.test(line)));
  expect(pids).not.toContain(undefined);
  return pids.map((pid) => [...new Set(pids)].indexOf(pid) + 1);
}

function printedBy({ output }: FileSeen): string[] {
  return output
    .filter((line) => !/ pid \d+$/.test(line))
    .map((line) => line.replace('stdout: ', ''));
}
