import { realProcess, withoutStubs } from '../base/index.js';
import { ScratchFile } from './scratch-file.js';

/** Small, since hundreds of spools may be filling at once. */
const PIECE_CHARACTERS = 8192;

export interface SpoolOptions {
  /**
   * How many characters may wait in memory when the temporary folder is missing or full. There is
   * no limit by default.
   */
  mostInMemory?: number | undefined;
}

/** Text that must wait, as in a report whose totals come first. Long text waits on disk. */
export class Spool {
  readonly #mostInMemory: number;
  #file: ScratchFile | undefined;
  /** Once the disk has failed: why, and the pieces that follow those in the file. */
  #overflow: { error: unknown; pieces: string[]; size: number } | undefined;
  #latest = '';

  constructor({ mostInMemory = Infinity }: SpoolOptions = {}) {
    this.#mostInMemory = mostInMemory;
  }

  /** Past `mostInMemory` it throws the disk's error. Even then, the text is kept. */
  write(text: string): void {
    this.#latest += text;
    if (this.#latest.length >= PIECE_CHARACTERS) this.#store();
    const overflow = this.#overflow;
    if (overflow && overflow.size + this.#latest.length > this.#mostInMemory) throw overflow.error;
  }

  /** Gives back all that was written, in pieces. What is written meanwhile waits for the next call. */
  *drain(): Generator<string> {
    const [file, pieces, latest] = [this.#file, this.#overflow?.pieces, this.#latest];
    this.#file = undefined;
    this.clear();
    try {
      if (file) yield* file.read();
      if (pieces) yield* pieces;
      if (latest) yield latest;
    } finally {
      file?.close();
    }
  }

  clear(): void {
    this.#file?.close();
    this.#file = undefined;
    this.#overflow = undefined;
    this.#latest = '';
  }

  #store(): void {
    const piece = this.#latest;
    this.#latest = '';
    if (!this.#overflow) {
      try {
        this.#file ??= withoutStubs(
          () => new ScratchFile(realProcess.getBuiltinModule('node:os').tmpdir()),
        );
        this.#file.write(piece);
        return;
      } catch (error) {
        this.#overflow = { error, pieces: [], size: 0 };
      }
    }
    this.#overflow.pieces.push(piece);
    this.#overflow.size += piece.length;
  }
}
