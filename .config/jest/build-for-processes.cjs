// Jest gives a test the sources, but a process or thread that the test starts gets dist/. So a test
// file that loads a module for starting one first builds its package and all that this depends on.
const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { dirname, join, relative } = require('node:path');

const ROOT = join(__dirname, '../..');
// Turbo needs pnpm, which is not on the PATH of a jest that an editor started.
const BUILD = process.env.npm_config_user_agent?.startsWith('pnpm/')
  ? 'node .config/turbo.mjs build'
  : 'npx -y pnpm@10 build';

const packageOf = (path) =>
  existsSync(join(path, 'package.json')) ? path : packageOf(dirname(path));

let isBuilt = false;

function build() {
  if (isBuilt) return;
  const folder = relative(ROOT, packageOf(expect.getState().testPath));
  const options = { cwd: ROOT, shell: true, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(`${BUILD} --filter="{./${folder}}..."`, options);
  if (status !== 0) throw new Error(`The build that this file needs failed.\n${stdout}${stderr}`);
  isBuilt = true;
}

for (const name of ['node:child_process', 'node:worker_threads']) {
  jest.doMock(name, () => {
    build();
    return jest.requireActual(name);
  });
}

// Jest's own version of this goes past mocks.
process.getBuiltinModule = require;
