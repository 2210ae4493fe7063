import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf, TestwireError } from '@testwire/events';
import type { Command } from '@testwire/harness';
import type { LoadRecord } from './load-recorder.js';

const RECORDER = join(import.meta.dirname, 'load-recorder.cjs');
/** Under these a program may neither load the recorder nor write its record. */
const SANDBOX = /^--(?:experimental-)?permission$/;

/**
 * Has each Node program record what it loads. Every file has a preload of its own that says where
 * to, since a variable in the environment would show in the test and in its children.
 */
export class LoadRecords {
  readonly folder: string = makeFolder();
  readonly #preloads = new Map<string, string>();

  /** `usual`, with the recorder if it is a Node command. */
  readonly commandFor = (file: string, usual: Command): Command => {
    const { program, args } = usual;
    if (program !== process.execPath || args.some((arg) => SANDBOX.test(arg))) return usual;
    const preload = this.#preloads.get(file) ?? join(this.folder, `${this.#preloads.size}.cjs`);
    this.#preloads.set(file, preload);
    const [recorder, output] = [RECORDER, `${preload}.json`].map((path) => JSON.stringify(path));
    // A watch may outlive the system's cleaning of its temporary folder.
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    writeFileSync(preload, `require(${recorder}).recordLoads(__filename, ${output});\n`);
    return { program, args: [`--require=${preload}`, ...args] };
  };

  /** Of the latest run of `file`. A program that was killed leaves none. */
  take(file: string): LoadRecord | undefined {
    const preload = this.#preloads.get(file);
    if (preload === undefined) return undefined;
    try {
      return JSON.parse(readFileSync(`${preload}.json`, 'utf8'));
    } catch {
      return undefined;
    } finally {
      rmSync(`${preload}.json`, { force: true });
    }
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

function makeFolder(): string {
  try {
    return realpathSync(mkdtempSync(join(tmpdir(), 'testwire-watch-')));
  } catch (cause) {
    const message = `--watch needs a temporary folder; set TMPDIR to one. ${messageOf(cause)}`;
    throw new TestwireError('NO_TEMPORARY_FOLDER', message, { cause });
  }
}
