import type { Fact } from './fact.js';

/** One format of test output, such as TAP. The harness asks each in turn whose a stream is. */
export interface Decoder {
  /**
   * Whether a stream whose text begins with `start` is in this format. Undefined asks again when
   * more has come; at the end of the stream, or past 64 KiB, it means no.
   */
  recognizes(start: string): boolean | undefined;
  createParser(options: ParserOptions): Parser;
}

export interface ParserOptions {
  /** Gets each fact, in order and well nested. */
  onFact(fact: Fact): void;
  /** Any label that `TextDecoder` knows. UTF-8 by default; a byte-order mark overrules it. */
  encoding?: string | undefined;
  /** The stream is what a running program prints, so plain output may stand around a document. */
  isProgramOutput?: boolean | undefined;
}

/** Turns the bytes of one stream into facts. Bad input gives a failing fact, and never throws. */
export interface Parser {
  /** Whether it has failed the stream and ignores further input, as after passing a limit. */
  readonly hasGivenUp: boolean;
  /** Whether it has read a whole document, so that a pause is no reason to show it early. */
  readonly isComplete?: boolean;
  /** A chunk may end anywhere, also inside a character. */
  write(chunk: Uint8Array | string): void;
  /** The stream has paused and someone is watching: sends the facts that wait for more input. */
  flush?(): void;
  /** Sends the last facts, and closes every subtest that is still open. */
  end(): void;
}
