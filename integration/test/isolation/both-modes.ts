import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { COMMAND, folder, run } from '../ending/programs';

export interface FileReport {
  name: string;
  ok: boolean;
  /** Its part of the run's TAP, without times and without Node's own frames. */
  tap: string;
}

/** It names each file's process, in a place of its own so that the outputs can be compared. */
const LOG_PID = `import { appendFileSync } from 'node:fs';
appendFileSync(new URL('pids', import.meta.url), process.pid + ' ');`;

/** Writes a project, with `testwire` in reach, and returns its folder. */
export function project(files: Record<string, string>): string {
  const root = mkdtempSync(join(folder, 'project-'));
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), source);
  }
  return root;
}

/** Runs the files as one job. `processes` numbers the process of each, as in `[1, 1, 2]`. */
export async function runAs(isolation: string, paths: string[], flags: string[] = []) {
  const scratch = project({ 'log-pid.mjs': LOG_PID });
  const report = join(scratch, 'report.json');
  const args = [
    ...[COMMAND, '-j1', `--isolation=${isolation}`, '--format=tap', `--format=json=${report}`],
    ...['--import', join(scratch, 'log-pid.mjs'), ...flags, ...paths],
  ];
  // Coverage would give every file a process of its own.
  const { stdout, status } = await run(args, { NODE_V8_COVERAGE: undefined });
  const blocks = stdout
    .replace(/^.*(?:duration_ms|durationMs|\bnode:|--isolation).*\n/gm, '')
    .split(/^# Subtest: /m);
  const { files } = JSON.parse(readFileSync(report, 'utf8'));
  const pids = readFileSync(join(scratch, 'pids'), 'utf8').trim().split(' ');
  return {
    status,
    files: files.map(({ name, ok, exit, signal, problems }, at: number) => {
      return { name, ok, exit, signal, problems, tap: blocks[at + 1] };
    }) as FileReport[],
    processes: pids.map((pid) => [...new Set(pids)].indexOf(pid) + 1),
  };
}

/** Runs the files in both modes, expects the same report, and returns the run that reused processes. */
export async function runAlike(paths: string[], flags: string[] = []) {
  const [reused, apart] = await Promise.all([
    runAs('module', paths, flags),
    runAs('process', paths, flags),
  ]);
  expect(reused.files).toEqual(apart.files);
  expect(reused.status).toBe(apart.status);
  return { ...reused, verdicts: reused.files.map(({ ok }) => ok) };
}
