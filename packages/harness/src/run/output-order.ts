import type { Stream } from '../read/detecting-parser.js';

type Write = (stream: Stream, bytes: Buffer) => void;

/**
 * Two pipes keep no order between them. Each chunk waits here until the other pipe has been read
 * once more, so that what a program wrote there earlier has arrived, and can go first.
 */
export class OutputOrder {
  readonly #write: Write;
  #waiting: [Stream, Buffer][] = [];

  constructor(write: Write) {
    this.#write = write;
  }

  add(stream: Stream, bytes: Buffer): void {
    const chunk: [Stream, Buffer] = [stream, bytes];
    this.#waiting.push(chunk);
    // The event loop polls the pipes between two rounds of immediates.
    setImmediate(() => setImmediate(() => this.release(this.#waiting.indexOf(chunk) + 1)));
  }

  /** Writes the standard error that waits, ahead of the standard output that does. */
  releaseStderr(): void {
    const stderr = this.#waiting.filter(([stream]) => stream === 'stderr');
    this.#waiting = [...stderr, ...this.#waiting.filter(([stream]) => stream === 'stdout')];
    this.release(stderr.length);
  }

  /** Writes the first chunks that wait, or all. */
  release(count: number = this.#waiting.length): void {
    for (const chunk of this.#waiting.splice(0, count)) this.#write(...chunk);
  }
}
