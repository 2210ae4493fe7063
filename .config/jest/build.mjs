// Usage: node build.mjs FOLDER
// Builds a package and its dependencies, if they changed. Test files run side by side, so they take
// turns: two builds of one package would empty each other's dist/.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lock } from 'proper-lockfile';

const root = fileURLToPath(new URL('../..', import.meta.url));
const filter = `{./${relative(root, process.argv[2])}}...`;
const turbo = `turbo run build --output-logs=errors-only --filter="${filter}"`;
// Turbo needs pnpm, which is not on the PATH of a jest that an editor started.
const isUnderPnpm = process.env.npm_config_user_agent?.startsWith('pnpm/');
const command = isUnderPnpm ? turbo : `npx -y pnpm@10 exec ${turbo}`;

await lock(root, {
  lockfilePath: join(root, 'node_modules/.build.lock'),
  stale: 30_000,
  retries: { forever: true, minTimeout: 50, maxTimeout: 200 },
});
const [status] = await once(spawn(command, { cwd: root, shell: true, stdio: 'inherit' }), 'exit');
process.exitCode = status ?? 1;
