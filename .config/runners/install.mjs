// Usage: node .config/runners/install.mjs FOLDER
// Installs a folder of runners, unless what it has already matches its lock file.
import { exec } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { lock } from 'proper-lockfile';

process.chdir(fileURLToPath(new URL(process.argv[2], import.meta.url)));

// The tests of several packages ask for the same folder side by side.
await lock('.', {
  lockfilePath: '../../../node_modules/.runners.lock',
  stale: 30_000,
  retries: { forever: true, minTimeout: 50, maxTimeout: 200 },
});

const stamp = 'node_modules/.installed-lock.json';
const wanted = readFileSync('package-lock.json', 'utf8');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  await promisify(exec)('npm ci --ignore-scripts --no-audit --no-fund');
  writeFileSync(stamp, wanted);
}
