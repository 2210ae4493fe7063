import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PROBE = fileURLToPath(new URL('peak-memory.cjs', import.meta.url));

// Extra certificates add about 40 ms to every Node start, and CI changes what some runners do.
const { NODE_EXTRA_CA_CERTS, NODE_OPTIONS, CI, ...inherited } = process.env;
export const ENV = { ...inherited, NO_COLOR: '1' };

// A real pipe, and the lightest reader. What Node calls a pipe is a socket, which programs treat
// differently, and reading it here would take a core from the program that is being timed.
const PIPELINE = ['-o', 'pipefail', '-c', '"$@" 2>&1 | cat > output.log', 'bash'];

/** Runs a contender as a whole process, and throws unless it did the whole job. Returns seconds. */
export async function timeOnce({ name, command, status = 0, check, prepare }, folder, env = {}) {
  const options = { cwd: folder, env: { ...ENV, ...env }, stdio: 'ignore' };
  rmSync(join(folder, 'output.log'), { force: true });
  prepare?.();
  const started = performance.now();
  const [code] = await once(spawn('bash', [...PIPELINE, ...command], options), 'exit');
  const seconds = (performance.now() - started) / 1000;

  const output = readFileSync(join(folder, 'output.log'), 'latin1');
  if (code === status && check(output)) return seconds;
  throw new Error(
    `${name} did not do the whole job (exit code ${code}). Its output ends:\n${output.slice(-1000)}`,
  );
}

/** One run that also gives the peak `memory` of its largest Node process, in megabytes. */
export async function probe(contender, folder) {
  const log = join(folder, 'peak-memory.log');
  writeFileSync(log, '');
  const time = await timeOnce(contender, folder, {
    NODE_OPTIONS: `--require ${JSON.stringify(PROBE)}`,
    PEAK_MEMORY_LOG: log,
  });
  const kilobytes = readFileSync(log, 'utf8').split('\n').map(Number);
  return { time, memory: Math.max(...kilobytes) / 1024 || undefined };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (
    (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.ceil((sorted.length - 1) / 2)]) / 2
  );
}
