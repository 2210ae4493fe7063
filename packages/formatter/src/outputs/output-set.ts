import type { Streamer } from '../base/index.js';
import { PrintStreamer, realProcess, withoutStubs } from '../base/index.js';
import { deviceOutput } from './device-output.js';
import { identityOf, realPathOf } from './file-identity.js';
import { FileOutput } from './file-output.js';
import { cannotWrite, type Output } from './output.js';

const fs = realProcess.getBuiltinModule('node:fs');
const { resolve } = realProcess.getBuiltinModule('node:path');

const INHERITED = /^\/(?:dev|proc\/self)\/fd\/\d+$/;

/** The places that the reports of one run go to. */
export class OutputSet {
  readonly #standard: Streamer;
  readonly #directory: string;
  readonly #inputs: readonly (string | number)[];
  readonly #taken = new Set<string>();
  readonly #outputs: Output[] = [];

  constructor(standard: Streamer, directory: string, inputs: readonly string[]) {
    this.#standard = standard;
    this.#directory = directory;
    this.#inputs = inputs.map((input) => (input === '-' ? 0 : resolve(directory, input)));
  }

  /** The streamer for `file`, where `-` is standard output. */
  open(file: string): Streamer {
    if (file === '-') return this.#standard;
    const path = resolve(this.#directory, file);
    const identity = identityOf(path);
    // Replacing the file behind /dev/stdout would cut off whatever else is printed there.
    if (identity && identity === identityOf(1)) return this.#standard;
    if (identity && identity === identityOf(2)) {
      const streamer = new PrintStreamer();
      return { write: (_destination, text) => streamer.write('err', text) };
    }
    try {
      const output = this.#outputAt(file, path, identity);
      this.#outputs.push(output);
      return output;
    } catch (error) {
      throw cannotWrite(file, error);
    }
  }

  commit(): void {
    this.#standard.flush?.();
    const errors: unknown[] = [];
    for (const output of this.#outputs.splice(0)) {
      try {
        withoutStubs(() => output.commit());
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  discard(): void {
    for (const output of this.#outputs.splice(0)) output.discard();
  }

  #outputAt(file: string, path: string, identity: string | undefined): Output {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory() || /[\\/]$/.test(file)) throw new Error('it is a folder');
    if (stats && (!stats.isFile() || INHERITED.test(path))) return deviceOutput(file, path);
    if (identity && this.#inputs.some((input) => identityOf(input) === identity))
      throw new Error('it is also an input, which would be lost');

    const realPath = realPathOf(path);
    if (this.#taken.has(realPath)) throw new Error('another format already goes there');
    this.#taken.add(realPath);
    return new FileOutput(file, realPath);
  }
}
