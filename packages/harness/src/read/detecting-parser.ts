import { ByteDecoder, type Decoder, type Parser, type ParserOptions } from '@testwire/harness-fact';
import { factsDecoder, TapParser } from '@testwire/tap-parser';

export type Stream = 'stdout' | 'stderr';
type Chunk = Uint8Array | string;

export interface DecodingOptions {
  /** Any label that `TextDecoder` knows. UTF-8 by default; a byte-order mark overrules it. */
  encoding?: string | undefined;
  /** Further formats. They are asked in order, before facts and TAP, whose a stream is. */
  decoders?: readonly Decoder[] | undefined;
}

/** In characters. A decoder that still cannot tell has not recognised the stream. */
const LONGEST_START = 65_536;

/** Hands a stream to the decoder that recognises its start. What none does is read as TAP. */
export class DetectingParser implements Parser {
  readonly #options: ParserOptions;
  /** It reads standard error too, whatever standard output turns out to be. */
  readonly #tap: TapParser;
  readonly #text: ByteDecoder;
  readonly #held: Chunk[] = [];
  #candidates: readonly Decoder[];
  #start = '';
  #chosen: Parser | undefined;

  /** With `facts`, the stream is known to be facts. Throws for an encoding that is not known. */
  constructor(options: ParserOptions & DecodingOptions & { facts?: boolean | undefined }) {
    const { onFact, encoding, decoders = [], facts } = options;
    this.#options = { onFact, encoding };
    this.#candidates = [...decoders, factsDecoder];
    this.#text = new ByteDecoder(encoding);
    this.#tap = new TapParser({ onFact, encoding, facts });
    if (facts) this.#chosen = this.#tap;
  }

  get hasGivenUp(): boolean {
    return this.#chosen?.hasGivenUp ?? false;
  }

  /** Whether this piece of standard error must be written ahead of the standard output so far. */
  explainsTests(stderr: Uint8Array): boolean {
    return this.#tap.explainsTests(stderr);
  }

  write(chunk: Chunk, stream: Stream = 'stdout'): void {
    if (stream === 'stderr') this.#tap.write(chunk, stream);
    else if (this.#chosen) this.#chosen.write(chunk);
    else {
      // The caller may fill its buffer again.
      this.#held.push(typeof chunk === 'string' ? chunk : Uint8Array.from(chunk));
      const piece = chunk.slice(0, 4 * LONGEST_START);
      this.#start += typeof piece === 'string' ? piece : this.#text.decode(piece);
      this.#choose(this.#start.length >= LONGEST_START);
    }
  }

  flush(): void {
    this.#chosen?.flush?.();
    if (this.#chosen !== this.#tap) this.#tap.flush();
  }

  end(): void {
    if (!this.#chosen) {
      this.#start += this.#text.decode();
      this.#choose(true);
    }
    if (this.#chosen !== this.#tap) {
      // Ending it would say that it has found no TAP.
      this.#tap.write('\n', 'stderr');
      this.#tap.flush();
    }
    this.#chosen?.end();
  }

  #choose(isLastChance: boolean): void {
    const start = this.#start.replace(/^\ufeff/, '');
    for (const [at, decoder] of this.#candidates.entries()) {
      const answer = decoder.recognizes(start);
      if (answer === undefined && !isLastChance) {
        this.#candidates = this.#candidates.slice(at);
        return;
      }
      if (!answer) continue;
      this.#chosen = decoder.createParser(this.#options);
      break;
    }
    this.#chosen ??= this.#tap;
    for (const chunk of this.#held.splice(0)) this.#chosen.write(chunk);
  }
}
