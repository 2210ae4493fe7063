import { ByteDecoder } from '@testwire/harness-fact';

export type Chunk = Uint8Array | string;

/** In characters. A decoder that still cannot tell has not recognised the stream. */
export const LONGEST_START = 65_536;

/** The first chunks of a stream, kept until it is certain which parser gets them. */
export class StreamStart {
  readonly chunks: Chunk[] = [];
  /** In bytes, or for a chunk of text in characters. */
  size = 0;
  readonly #decoder: ByteDecoder;
  #text = '';

  constructor(encoding: string | undefined) {
    this.#decoder = new ByteDecoder(encoding);
  }

  /** What a decoder gets to see. */
  get text(): string {
    return this.#text.replace(/^\ufeff/, '');
  }

  /** Whether `text` can grow no more. */
  get isFull(): boolean {
    return this.#text.length >= LONGEST_START;
  }

  add(chunk: Chunk): void {
    // The caller may fill its buffer again.
    this.chunks.push(typeof chunk === 'string' ? chunk : new Uint8Array(chunk));
    this.size += chunk.length;
    if (this.isFull) return;
    const piece = chunk.slice(0, 4 * LONGEST_START);
    this.#text += typeof piece === 'string' ? piece : this.#decoder.decode(piece);
  }

  end(): void {
    this.#text += this.#decoder.decode();
  }
}
