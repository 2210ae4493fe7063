import { realProcess } from './real-process.js';
import { withoutStubs } from './without-stubs.js';

const fs = realProcess.getBuiltinModule('node:fs');

const READER_GONE = new Set(['EPIPE', 'ECONNRESET', 'EOF']);

/** Writes to a file descriptor synchronously, so that no exit can come between text and reader. */
export class Descriptor {
  readonly #fd: number;
  #isClosed = false;

  constructor(fd: number) {
    this.#fd = fd;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Waits for a slow reader. Once the reader has gone, as after `| head`, text is dropped. */
  write(text: string): void {
    const bytes = Buffer.from(text);
    let written = 0;
    while (written < bytes.length && !this.#isClosed) {
      try {
        written += withoutStubs(() => fs.writeSync(this.#fd, bytes, written));
      } catch (error) {
        const { code = '' } = error as NodeJS.ErrnoException;
        if (code === 'EAGAIN') pause();
        else if (READER_GONE.has(code)) this.#isClosed = true;
        else throw error;
      }
    }
  }
}

function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.2);
}
