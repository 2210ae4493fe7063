const NO_BYTES: Buffer = Buffer.alloc(0);

/** One output stream of a reused process, which a mark divides into the outputs of its files. */
export class MarkedOutput {
  readonly #mark: Buffer;
  readonly #onBytes: (bytes: Buffer) => void;
  readonly #onMark: (exit: number) => void;
  /** What may prove to be the start of a mark. */
  #held = NO_BYTES;

  constructor(mark: string, onBytes: (bytes: Buffer) => void, onMark: (exit: number) => void) {
    this.#mark = Buffer.from(mark);
    this.#onBytes = onBytes;
    this.#onMark = onMark;
  }

  write(chunk: Buffer): void {
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    const start = this.#markStartIn(bytes);
    const exit = bytes[start + this.#mark.length];
    this.#held = exit === undefined ? bytes.subarray(start) : NO_BYTES;
    if (start > 0) this.#onBytes(bytes.subarray(0, start));
    if (exit === undefined) return;
    this.#onMark(exit);
    this.write(bytes.subarray(start + this.#mark.length + 1));
  }

  /** Says that the stream is over, so that what was held back is no mark. */
  end(): void {
    if (this.#held.length > 0) this.#onBytes(this.#held);
    this.#held = NO_BYTES;
  }

  /** Where the first mark starts, whole or cut off by the end. With none, that is the end. */
  #markStartIn(bytes: Buffer): number {
    const mark = this.#mark;
    const whole = bytes.indexOf(mark);
    if (whole >= 0) return whole;
    // The first byte of a mark is nowhere else in it.
    const last = bytes.lastIndexOf(mark.subarray(0, 1));
    const isCutOff =
      last >= 0 && mark.subarray(0, bytes.length - last).equals(bytes.subarray(last));
    return isCutOff ? last : bytes.length;
  }
}
