import { Descriptor } from '../base/descriptor.js';
import { realProcess, withoutStubs } from '../base/index.js';

const fs = realProcess.getBuiltinModule('node:fs');

const CHUNK_BYTES = 65_536;

/** A path in `directory` that nobody else uses. */
export function scratchPath(directory: string): string {
  const name = `.testwire-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  return realProcess.getBuiltinModule('node:path').join(directory, name);
}

/** Text on disk in a file without a name, so that not even a killed process leaves it behind. */
export class ScratchFile {
  readonly #fd: number;
  readonly #descriptor: Descriptor;
  /** In bytes, without what a failed write has left at the end. */
  #size = 0;

  constructor(directory: string) {
    const path = scratchPath(directory);
    this.#fd = fs.openSync(path, 'wx+', 0o600);
    this.#descriptor = new Descriptor(this.#fd);
    fs.unlinkSync(path);
  }

  /** After a write has thrown, the earlier ones can be read, but no more may follow. */
  write(text: string): void {
    this.#descriptor.write(text);
    this.#size += Buffer.byteLength(text);
  }

  /** All that was written, in pieces that never split a character. */
  *read(): Generator<string> {
    const { StringDecoder } = realProcess.getBuiltinModule('node:string_decoder');
    const decoder = new StringDecoder();
    const bytes = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let position = 0; ; ) {
      const length = Math.min(CHUNK_BYTES, this.#size - position);
      const size = withoutStubs(() => fs.readSync(this.#fd, bytes, 0, length, position));
      if (size === 0) return;
      position += size;
      yield decoder.write(bytes.subarray(0, size));
    }
  }

  close(): void {
    withoutStubs(() => fs.closeSync(this.#fd));
  }
}
