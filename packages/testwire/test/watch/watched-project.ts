import type { ChildProcess } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { Project } from '../run/project.js';

const ROUND_END = /Waiting for changes.*\n/;
/** A line of the pretty report that gives a file's verdict. */
const FILE_LINE = /^ *(?:PASS|FAIL) +(\S+\.\w+)/gm;

export interface Round {
  /** The files that ran, sorted. */
  ran: string[];
  /** The line that speaks of all files. */
  status: string;
  text: string;
}

const children: ChildProcess[] = [];

afterEach(async () => {
  const live = children.splice(0).filter((child) => child.exitCode === null && child.kill());
  await Promise.all(live.map((child) => once(child, 'exit')));
});

/** The source of a CommonJS test that passes if `expression` is truthy. */
export const checks = (expression: string): string =>
  `console.log('1..1\\n' + ((${expression}) ? 'ok' : 'not ok'));`;

/** The source of a test that passes, but first writes `started` and waits for `go`, in .git. */
export const waitsThen = (expression: string): string => `
  const fs = require('node:fs');
  const isOk = ${expression};
  fs.mkdirSync('.git', { recursive: true });
  fs.writeFileSync('.git/pid', String(process.pid));
  fs.writeFileSync('.git/started', '');
  const timer = setInterval(() => {
    if (!fs.existsSync('.git/go')) return;
    clearInterval(timer);
    ${checks('isOk')}
  }, 10);`;

/** A project under `testwire --watch`, driven through pipes. */
export class WatchedProject extends Project {
  #child: ChildProcess | undefined;
  #unread = '';
  #exitCode: number | undefined;
  readonly #news = new EventEmitter();

  get child(): ChildProcess {
    if (!this.#child) throw new Error('The watch has not been started.');
    return this.#child;
  }

  watch(args: string[] = [], env: NodeJS.ProcessEnv = {}): this {
    this.#child = this.start(['--watch', ...args], env);
    children.push(this.#child);
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text: string) => {
        this.#unread += text;
        this.#news.emit('news');
      });
    }
    this.#child.on('close', (code: number) => {
      this.#exitCode = code;
      this.#news.emit('news');
    });
    return this;
  }

  /** The output from where the last call stopped to the end of `pattern`. */
  async until(pattern: RegExp): Promise<string> {
    for (;;) {
      const match = pattern.exec(this.#unread);
      const text = this.#unread.slice(0, match ? match.index + match[0].length : 0);
      this.#unread = this.#unread.slice(text.length);
      if (match) return text;
      if (this.#exitCode !== undefined) throw new Error(`The watch has ended:\n${this.#unread}`);
      await once(this.#news, 'news');
    }
  }

  async round(): Promise<Round> {
    const text = await this.until(ROUND_END);
    const ran = Array.from(text.matchAll(FILE_LINE), ([, name = '']) => name).sort();
    const lines = text.trim().split('\n\n').at(-1)?.split('\n') ?? [];
    return { ran, status: lines[0] ?? '', text };
  }

  edit(name: string, content: string): Promise<Round> {
    this.write(name, content);
    return this.round();
  }

  press(keys: string): Promise<Round> {
    this.child.stdin?.write(keys);
    return this.round();
  }

  rename(from: string, to: string): void {
    fs.renameSync(join(this.folder, from), join(this.folder, to));
  }

  remove(name: string): void {
    fs.rmSync(join(this.folder, name), { recursive: true });
  }

  quit(): Promise<number> {
    this.child.stdin?.write('q');
    return this.ended();
  }

  async ended(): Promise<number> {
    while (this.#exitCode === undefined) await once(this.#news, 'news');
    return this.#exitCode;
  }
}
