import { execSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ENDINGS } from './endings';
import { folder, run, write } from './programs';

const RUNTIMES = join(__dirname, 'runtimes');

/** Each binary comes in a package for this platform, so no install script is needed. */
function binary(scope: string, path: string): string {
  const packages = join(RUNTIMES, 'node_modules', scope);
  if (!existsSync(packages)) execSync('npm ci --ignore-scripts --no-audit', { cwd: RUNTIMES });
  return join(packages, readdirSync(packages).sort()[0], path);
}

describe.each([
  ['Bun', binary('@oven', 'bin/bun'), ['--no-install']],
  ['Deno', binary('@deno', 'deno'), ['run', '--allow-all']],
])('%s', (_name, runtime, args) => {
  const env = { HOME: folder, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

  test.each(ENDINGS)('%s exits with %i', async (source, status, output) => {
    const outcome = await run([...args, write('ending.mjs', source)], env, runtime);
    expect(outcome.stdout + outcome.stderr).toMatch(output);
    expect(outcome.status).toBe(status);
  });
});
