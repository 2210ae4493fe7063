// Usage: node .config/turbo.mjs TASK [FLAG…]
// Runs a cached task under turbo, and closes the ways in which that could leave something stale.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { lock } from 'proper-lockfile';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const outputOf = async (command, args) =>
  (await promisify(execFile)(command, args, { maxBuffer: Infinity })).stdout.trim();

// The worktrees of a clone share one cache.
const gitFolder = await outputOf('git', ['rev-parse', '--git-common-dir']).catch(() => '.git');
const cache = resolve(gitFolder, '../.turbo/cache');
const turbo = [
  'node_modules/turbo/bin/turbo',
  'run',
  ...process.argv.slice(2),
  '--cache-dir',
  cache,
];

async function plannedTasks() {
  return JSON.parse(await outputOf(process.execPath, [...turbo, '--dry=json'])).tasks;
}

/** Turbo restores a build over what is there, which would keep the files of an earlier one. */
function removeOtherBuild({ directory, hash }) {
  const stamp = join(directory, '.turbo/build-hash');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  rmSync(join(directory, 'dist'), { recursive: true, force: true });
  mkdirSync(join(directory, '.turbo'), { recursive: true });
  writeFileSync(stamp, hash);
}

/** Turbo hashes first and runs later, so an edit in between is cached as if it had not been made. */
async function forgetEdited(tasks) {
  const current = new Set((await plannedTasks()).map(({ hash }) => hash));
  const edited = tasks.map(({ hash }) => hash).filter((hash) => !current.has(hash));
  for (const file of existsSync(cache) ? readdirSync(cache) : []) {
    if (edited.some((hash) => file.startsWith(hash))) rmSync(join(cache, file), { force: true });
  }
}

// Test files ask for builds side by side, and two builds of a package would empty each other's dist/.
await lock('.', {
  lockfilePath: 'node_modules/.turbo.lock',
  stale: 30_000,
  retries: { forever: true, minTimeout: 50, maxTimeout: 200 },
});

const tasks = await plannedTasks();
for (const task of tasks.filter(({ task }) => task === 'build')) removeOtherBuild(task);
const run = spawn(process.execPath, [...turbo, '--output-logs=errors-only'], { stdio: 'inherit' });
process.exitCode = (await once(run, 'exit'))[0] ?? 1;

const uncached = tasks.filter((task) => task.cache.status !== 'HIT');
if (uncached.length > 0) await forgetEdited(uncached);
