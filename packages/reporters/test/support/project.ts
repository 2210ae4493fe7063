import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type FinalResults, Parser } from 'tap-parser';
import type { Runner } from './runners';

export const FIXTURES = join(__dirname, '../fixtures');
const PACKAGE = join(__dirname, '../..');

export type Files = Record<string, string>;

/** A folder in which the package is installed and a real runner is run. */
export class Project {
  readonly directory = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'testwire-reporters-')));
  stdout = '';
  stderr = '';
  child: ChildProcess | undefined;
  readonly #runner: Runner;

  constructor(runner: Runner, files: Files) {
    this.#runner = runner;
    projects.push(this);
    this.link('@testwire/reporters', PACKAGE);
    for (const name of ['vitest', '@vitest/coverage-v8', 'mocha']) {
      if (runner.modules) this.link(name, join(runner.modules, name));
    }
    const jest = { transform: {}, cacheDirectory: '<rootDir>/node_modules/.cache' };
    const manifest = { type: runner.type, ...(!files['jest.config.js'] && { jest }) };
    this.write({ 'package.json': JSON.stringify(manifest), ...files });
  }

  link(name: string, target: string): void {
    const path = join(this.directory, 'node_modules', name);
    fs.mkdirSync(dirname(path), { recursive: true });
    if (fs.existsSync(target)) fs.symlinkSync(target, path, 'junction');
  }

  write(files: Files): void {
    for (const [name, text] of Object.entries(files)) {
      const path = join(this.directory, name);
      fs.mkdirSync(dirname(path), { recursive: true });
      fs.writeFileSync(path, name.endsWith('.test.js') ? this.#runner.preamble + text : text);
    }
  }

  read(name: string): string {
    return fs.readFileSync(join(this.directory, name), 'utf8');
  }

  /** Resolves to the exit code, or the signal. */
  async run(args: string[] = [], env: Record<string, string> = {}): Promise<number | string> {
    this.stdout = '';
    this.stderr = '';
    this.child = spawn(this.#runner.node, [...this.#runner.command, ...args], {
      cwd: this.directory,
      // In a group of its own, so that its workers can be ended with it.
      detached: true,
      // Where mocha really is, outside the project, it would not find the reporter.
      env: { PATH: process.env.PATH, NODE_PATH: join(this.directory, 'node_modules'), ...env },
    });
    for (const stream of ['stdout', 'stderr'] as const) {
      this.child[stream]?.setEncoding('utf8').on('data', (text) => {
        this[stream] += text;
      });
    }
    const [code, signal] = await once(this.child, 'close');
    return code ?? signal;
  }

  async until(condition: () => boolean): Promise<void> {
    while (!condition()) {
      const { exitCode, signalCode } = this.child ?? {};
      if (exitCode !== null || signalCode) throw new Error(`It has ended: ${this.stderr}`);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }

  has(name: string): boolean {
    return fs.existsSync(join(this.directory, name));
  }
}

const projects: Project[] = [];

/** A worker whose runner has gone may spin for ever. */
function killGroup(pid: number): void {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // All of it has ended already.
  }
}

afterEach(() => {
  for (const { child, directory } of projects.splice(0)) {
    if (child?.pid) killGroup(child.pid);
    fs.rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  }
});

/** The verdict of an independent reader, for which a line that is no TAP is a failure too. */
export function tapPasses(tap: string): boolean {
  const [, results] = Parser.parse(tap, { strict: true }).findLast(
    ([type]) => type === 'complete',
  ) as [string, FinalResults];
  return results.ok && /^1\.\.\d/m.test(tap);
}
