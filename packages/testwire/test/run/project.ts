import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

export const PACKAGE: string = join(__dirname, '../..');
export const BIN: string = join(PACKAGE, 'bin/testwire.cjs');
export const PASSING = 'echo 1..1; echo ok 1';
export const FAILING = 'echo 1..1; echo not ok 1 - broken';

export interface JsonTest {
  name: string;
  ok: boolean;
  tests: JsonTest[];
}

export interface JsonRun {
  ok: boolean;
  problems?: string[];
  helpers?: string[];
  files: (JsonTest & { problems: string[] })[];
}

const folders: string[] = [];

afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
});

/** A temporary project that has `testwire` installed. */
export class Project {
  readonly folder: string = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'testwire-run-')));

  constructor(files: Record<string, string | Buffer>) {
    folders.push(this.folder);
    this.link('testwire', PACKAGE);
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  link(name: string, target: string): void {
    fs.mkdirSync(dirname(join(this.folder, 'node_modules', name)), { recursive: true });
    fs.symlinkSync(target, join(this.folder, 'node_modules', name));
  }

  write(name: string, content: string | Buffer): void {
    fs.mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    fs.writeFileSync(join(this.folder, name), content);
  }

  read(name: string): string {
    return fs.readFileSync(join(this.folder, name), 'utf8');
  }

  has(name: string): boolean {
    return fs.existsSync(join(this.folder, name));
  }

  async waitFor(name: string): Promise<void> {
    while (!this.has(name)) await sleep(10);
  }

  makeExecutable(name: string): void {
    fs.chmodSync(join(this.folder, name), 0o755);
  }

  start(args: string[], env?: NodeJS.ProcessEnv, folder?: string): ChildProcess {
    return this.startNode([BIN, ...args], env, folder);
  }

  startNode(args: string[], env: NodeJS.ProcessEnv = {}, folder = '.'): ChildProcess {
    const options = {
      cwd: join(this.folder, folder),
      env: { ...process.env, FORCE_COLOR: undefined, ...env },
    };
    return spawn(process.execPath, args, options);
  }

  run(args: string[], env?: NodeJS.ProcessEnv, folder?: string): ReturnType<typeof outcomeOf> {
    return outcomeOf(this.start(args, env, folder));
  }

  async json(args: string[] = [], env?: NodeJS.ProcessEnv): Promise<JsonRun & { code: number }> {
    const { code, stdout } = await this.run(['--format', 'json', ...args], env);
    return { code, ...JSON.parse(stdout) };
  }
}

export async function outcomeOf(child: ChildProcess) {
  const [stdout = '', stderr = ''] = [child.stdout, child.stderr].map((out) =>
    out ? text(out) : '',
  );
  const [code] = await once(child, 'close');
  return { code: code as number, stdout: await stdout, stderr: await stderr };
}

/** Waits for a match in what `stream` gives from now on. */
export function untilPrinted(stream: Readable | null, pattern: RegExp): Promise<RegExpExecArray> {
  return new Promise((resolve, reject) => {
    let printed = '';
    stream?.on('data', (chunk) => {
      printed += chunk;
      const match = pattern.exec(printed);
      if (match) resolve(match);
    });
    stream?.on('end', () => reject(new Error(`${pattern} is not in: ${printed}`)));
  });
}

export const namesOf = (items: JsonTest[] = []): string[] => items.map(({ name }) => name);
