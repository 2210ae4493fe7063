import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
// Makes jest build what the programs load.
import 'testwire';

const MODULES = join(__dirname, '../../node_modules');
/** Another build of the package can be put to the same tests. */
const TESTWIRE = process.env.TESTWIRE_PACKAGE ?? join(MODULES, 'testwire');
export const COMMAND = join(TESTWIRE, 'bin/testwire.cjs');

export const folder = realpathSync(mkdtempSync(join(tmpdir(), 'testwire-ending-')));
symlinkSync(MODULES, join(folder, 'node_modules'), 'junction');
afterAll(() => rmSync(folder, { recursive: true }));

const PRELUDE = `import { afterAll, afterEach, bail, beforeAll, beforeEach, describe, done, equal, fail, is, ok, pass, plan, skipAll, teardown, test } from '${pathToFileURL(join(TESTWIRE, 'dist/index.mjs'))}';
import fs from 'node:fs';
import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
`;

export function write(name: string, source: string): string {
  writeFileSync(join(folder, name), PRELUDE + source);
  return name;
}

export interface Outcome {
  status: unknown;
  stdout: string;
  stderr: string;
}

export function run(args: string[], env = {}, binary = process.execPath): Promise<Outcome> {
  const options = {
    cwd: folder,
    env: { PATH: process.env.PATH, ...env },
    timeout: args[0] === COMMAND ? 0 : 20_000,
  };
  return new Promise((resolve) => {
    execFile(binary, args, { ...options, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** What other people's code does at the end, none of which is a failure. */
export const LISTENERS = [
  "process.on('exit', () => process.exit(0));",
  "process.prependListener('exit', () => process.exit(0));",
  "process.on('exit', () => { process.exitCode = 0 });",
  "process.on('exit', () => process.reallyExit(0));",
  "process.once('beforeExit', () => process.on('exit', () => { process.exitCode = 0 }));",
  "process.removeAllListeners('exit');",
  'process.removeAllListeners();',
];

export const STUBS = [
  // mock-fs itself does not load on Node 26.
  Number.parseInt(process.versions.node, 10) < 26 ? "require('mock-fs')();" : '',
  "for (const name in fs) if (name.endsWith('Sync')) fs[name] = () => { throw new Error('stub') };",
  'globalThis.setTimeout = globalThis.setImmediate = globalThis.setInterval = Date.now = () => 0;',
  "process.argv = ['node', './cli.mjs']; process.env = {}; process.cwd = () => '/nowhere';",
  'process.exit = process.on = process.nextTick = () => {};',
  'process.getBuiltinModule = process.stdout.write = console.log = console.error = () => {};',
];
