// Makes `npm install git+…` of this repository give the `testwire` package: builds the workspace,
// and puts that package with all it needs into dist/, which the root manifest exports.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';

const DEPLOYED = 'node_modules/.cache/deployed';

// pnpm runs this script on its own install too, the one below included; npm runs it twice.
const isPnpm = process.env.npm_config_user_agent?.startsWith('pnpm/');

if (!isPnpm && !existsSync('dist')) {
  // The settings of the npm that is installing are not meant for npx or pnpm. Under `force`, which
  // npm always sets here, pnpm would install esbuild's binaries for every platform.
  const env = { ...process.env };
  for (const setting of ['global', 'dry_run', 'force']) env[`npm_config_${setting}`] = 'false';
  const pnpm = (args) => execSync(`npx -y pnpm@10 ${args}`, { env, stdio: ['ignore', 2, 2] });

  rmSync('node_modules', { recursive: true, force: true });
  pnpm('install --frozen-lockfile');
  pnpm('build --filter ./packages/testwire');
  const flat = '--config.inject-workspace-packages=true --config.node-linker=hoisted';
  pnpm(`--filter ./packages/testwire --prod ${flat} deploy ${DEPLOYED}`);
  // Plain copies: npm drops symbolic links when it packs, and stalls on hard ones.
  cpSync(DEPLOYED, 'dist', { recursive: true });
}
