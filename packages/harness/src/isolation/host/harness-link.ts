import { MARKED_FDS, ORDERS_FD } from '../protocol.js';
import { fs } from './originals.js';

const { readSync, writeSync } = fs;
const NEWLINE = 10;

/** The line to the harness. It blocks, and so is nothing that could keep the event loop alive. */
export class HarnessLink {
  readonly #chunk = Buffer.allocUnsafeSlow(4096);
  #unread = Buffer.alloc(0);
  #mark: string | undefined;

  /** Ends a file's output, and waits for the path of the next. There is none if the harness is gone. */
  endFile(exit: number): string | undefined {
    this.#mark ??= this.#read();
    if (this.#mark === undefined) return undefined;
    const mark = Buffer.concat([Buffer.from(this.#mark), Buffer.of(exit)]);
    for (const fd of MARKED_FDS)
      for (let at = 0; at < mark.length; ) at += patiently(() => writeSync(fd, mark, at));
    return this.#read();
  }

  #read(): string | undefined {
    while (!this.#unread.includes(NEWLINE)) {
      const count = patiently(() => readSync(ORDERS_FD, this.#chunk));
      if (count === 0) return undefined;
      this.#unread = Buffer.concat([this.#unread, this.#chunk.subarray(0, count)]);
    }
    const end = this.#unread.indexOf(NEWLINE);
    const line = this.#unread.toString('utf8', 0, end);
    this.#unread = this.#unread.subarray(end + 1);
    return JSON.parse(line);
  }
}

/** Node may have told a descriptor not to wait. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
