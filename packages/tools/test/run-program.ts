import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Parser } from 'tap-parser';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'testwire (tools) ')));
symlinkSync(join(__dirname, '../node_modules'), join(folder, 'node_modules'), 'junction');
afterAll(() => rmSync(folder, { recursive: true }));

const PRELUDE = [
  `import { ${Object.keys(require('@testwire/tools'))} } from '${pathToFileURL(join(__dirname, '../dist/index.mjs'))}';`,
  "import { TestState } from '@testwire/test-state';",
  "import { setTimeout as sleep } from 'node:timers/promises';",
].join(' ');

export const ENV = { PATH: process.env.PATH };

/** Writes a test program. The imports take line 1, so `source` starts on line 2. */
export function writeProgram(source, name = 'program.mjs') {
  const file = join(folder, name);
  writeFileSync(file, `${PRELUDE}\n${source}`);
  return file;
}

/** Runs a test program, and reads its output with tap-parser. */
export function runProgram(source, env = {}) {
  const options = { encoding: 'utf8', env: { ...ENV, ...env }, timeout: 30_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [writeProgram(source)], options);
  const parser = new Parser();
  const noise = [];
  parser.on('extra', (line) => noise.push(line));
  parser.end(stdout);
  return { status, stdout, stderr, noise, tap: parser.results };
}
