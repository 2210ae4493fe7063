import { readSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { withoutStubs } from '@testwire/formatter/base';
import { Link, type Message } from './link.js';

/** A link between processes: a line of JSON for each message. It leaves the IPC channel to the user. */
export class PipeLink extends Link {
  /** Whether the other process has closed its end, as it does by exiting. */
  hasEnded = false;
  readonly #input: Readable;
  readonly #write: (text: string) => void;
  readonly #decoder = new StringDecoder();
  /** The start of a line. One that never ends, as after a kill, is no message. */
  #partial = '';

  constructor(input: Readable, write: (text: string) => void) {
    super();
    this.#input = input;
    this.#write = write;
    input.on('data', (chunk: Buffer) => this.#read(chunk));
    // The exit of the other process tells more than a reset pipe does.
    input.on('error', () => {});
    input.on('close', () => {
      this.hasEnded = true;
    });
  }

  send(message: Message): void {
    this.#write(`${JSON.stringify(message)}\n`);
  }

  /** Windows has no descriptor to read; there this receives only what Node has already read. */
  poll(): void {
    this.receive([]);
    const { fd = -1 } = (this.#input as { _handle?: { fd?: number } })._handle ?? {};
    const buffer = Buffer.allocUnsafe(65_536);
    while (fd >= 0 && !this.hasEnded) {
      const length = readAvailable(fd, buffer);
      if (length === undefined) return;
      this.hasEnded = length === 0;
      this.#read(buffer.subarray(0, length));
    }
  }

  #read(chunk: Buffer): void {
    const lines = this.#decoder.write(chunk).split('\n');
    lines[0] = this.#partial + lines[0];
    this.#partial = lines.pop() ?? '';
    this.receive(lines.map((line) => JSON.parse(line)));
  }
}

/** Undefined if there is nothing yet, and 0 if there will be nothing more. */
function readAvailable(fd: number, buffer: Buffer): number | undefined {
  try {
    return withoutStubs(() => readSync(fd, buffer));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EAGAIN' ? undefined : 0;
  }
}
