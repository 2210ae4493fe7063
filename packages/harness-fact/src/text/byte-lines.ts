import { ByteDecoder } from '../byte-decoder.js';
import { type LineListener, LineSplitter } from './line-splitter.js';

const PIECE_BYTES = 65_536;

const endsLine = (byte: number): boolean => byte === 10 || byte === 13;

export interface ByteLinesOptions extends LineListener {
  encoding: string | undefined;
  /** Whether the next line may change the encoding, so that the bytes after it have to wait. */
  mayChangeEncoding?(): boolean;
}

/** The chunks of one stream to lines, which end with LF, CRLF or CR and have no colour codes. */
export class ByteLines {
  readonly decoder: ByteDecoder;
  readonly #splitter: LineSplitter;
  readonly #options: ByteLinesOptions;

  constructor(options: ByteLinesOptions) {
    this.decoder = new ByteDecoder(options.encoding);
    this.#splitter = new LineSplitter(options);
    this.#options = options;
  }

  get isInsideLine(): boolean {
    return this.#splitter.isInsideLine;
  }

  write(chunk: Uint8Array | string): void {
    for (let start = 0, end = 0; start < chunk.length; start = end) {
      end = start + PIECE_BYTES;
      if (typeof chunk === 'string') {
        this.#splitter.write(chunk.slice(start, end));
        continue;
      }
      if (this.#options.mayChangeEncoding?.()) {
        end = start + (chunk.subarray(start, end).findIndex(endsLine) + 1 || PIECE_BYTES);
      }
      this.#splitter.write(this.decoder.decode(chunk.subarray(start, end)));
    }
  }

  end(): void {
    this.#splitter.write(this.decoder.decode());
    this.#splitter.end();
  }
}
