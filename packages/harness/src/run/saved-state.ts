import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { messageOf } from '@testwire/events';
import { slashPath } from '../find/slash-path.js';
import { type StatePlace, statePlaceOf } from './state-place.js';

const VERSION = 1;

type Entry = [name: string, passed: boolean, durationMs: number];

/** How each file of a project fared when it last ran. Losing it never changes a verdict. */
export class SavedState {
  readonly #directory: string;
  readonly #warn: (message: string) => void;
  readonly #entries = new Map<string, Entry>();
  readonly #changes: Entry[] = [];

  constructor(directory: string, warn: (message: string) => void) {
    this.#directory = directory;
    this.#warn = warn;
    try {
      this.#take(this.#read());
    } catch (error) {
      warn(`Ignoring the saved state of earlier runs: ${messageOf(error)}`);
    }
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  /** Some of these files may be gone. */
  get failures(): string[] {
    return [...this.#entries.values()].flatMap(([name, passed]) => (passed ? [] : name));
  }

  get goneFailures(): string[] {
    return this.failures.filter((name) => !this.#exists(name));
  }

  hasPassed(file: string): boolean {
    return this.#entries.get(this.#nameOf(file))?.[1] === true;
  }

  durationOf(file: string): number | undefined {
    return this.#entries.get(this.#nameOf(file))?.[2];
  }

  /** Without a time, the file keeps the one it had. */
  record(file: string, passed: boolean, durationMs: number = this.durationOf(file) ?? 0): void {
    this.#changes.push([this.#nameOf(file), passed, Math.round(durationMs)]);
  }

  save(): void {
    if (this.#changes.length === 0) return;
    try {
      // Another run, such as another shard, may have saved since this one began.
      this.#take(this.#read());
    } catch {
      // The constructor has warned of it.
    }
    this.#take(this.#changes.splice(0));
    const files = [...this.#entries.values()].filter(([name]) => this.#exists(name));
    try {
      const { path, claim } = this.#place;
      if (claim && !existsSync(claim)) writeWhole(claim, '');
      writeWhole(path, JSON.stringify({ version: VERSION, files }));
    } catch (error) {
      this.#warn(`Cannot save the state of this run: ${messageOf(error)}`);
    }
  }

  get #place(): StatePlace {
    return statePlaceOf(this.#directory);
  }

  #read(): Entry[] {
    const { path: own, inherited } = this.#place;
    const path = [own, inherited].find((it) => it && existsSync(it));
    if (!path) return [];
    const { version, files } = parseLeniently(readFileSync(path, 'utf8')) ?? {};
    if (typeof version === 'number' && version !== VERSION)
      throw new Error(`${path} is of version ${version}, not ${VERSION}.`);
    if (version === VERSION && Array.isArray(files) && files.every(isEntry)) return files;
    throw new Error(`${path} is damaged.`);
  }

  #take(entries: Entry[]): void {
    for (const entry of entries) this.#entries.set(entry[0], entry);
  }

  #nameOf(file: string): string {
    return slashPath(this.#directory, resolve(this.#directory, file));
  }

  #exists(name: string): boolean {
    return existsSync(resolve(this.#directory, name));
  }
}

function parseLeniently(text: string): { version?: unknown; files?: unknown } | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isEntry(value: unknown): value is Entry {
  return (
    Array.isArray(value) && value.map((part) => typeof part).join() === 'string,boolean,number'
  );
}

function writeWhole(path: string, text: string): void {
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
