import { type Decoder, Fact, type Parser, type ParserOptions } from '@testwire/harness-fact';
import { factsDecoder, TapParser } from '@testwire/tap-parser';
import { reportDecoderFor, whyNoReport } from './report-decoders.js';
import { ReportTrial } from './report-trial.js';
import { type Chunk, StreamStart } from './stream-start.js';

export type Stream = 'stdout' | 'stderr';

export interface DecodingOptions {
  /** Any label that `TextDecoder` knows. UTF-8 by default; a byte-order mark overrules it. */
  encoding?: string | undefined;
  /** Further formats. They are asked in order, before those that are built in, whose a stream is. */
  decoders?: readonly Decoder[] | undefined;
}

/** In bytes. A report that goes on for longer is not held back for TAP that may follow. */
const LONGEST_TRIAL = 1024 * 1024;

const IGNORED_REPORT = 'a failing report comes before the TAP, and is taken for plain output';

/**
 * Hands a stream to the decoder that recognises its start. What none does is read as TAP, unless a
 * report in a built-in format opens before the first line of that.
 */
export class DetectingParser implements Parser {
  readonly #options: ParserOptions;
  /** It reads standard error too, whatever standard output turns out to be. */
  readonly #tap: TapParser;
  readonly #start: StreamStart;
  /** The decoders that may yet claim the stream. */
  readonly #candidates: Decoder[];
  #trial: ReportTrial | undefined;
  #chosen: Parser | undefined;
  /** How far the TAP parser has come in the start. */
  readonly #tapSeen = { chunks: 0, lines: 0, hasBegun: false };

  /** With `facts`, the stream is known to be facts. Throws for an encoding that is not known. */
  constructor(options: ParserOptions & DecodingOptions & { facts?: boolean | undefined }) {
    const { onFact, encoding, isProgramOutput, decoders = [], facts } = options;
    this.#options = { onFact, encoding, isProgramOutput };
    this.#candidates = [...decoders, factsDecoder];
    this.#start = new StreamStart(encoding);
    this.#tap = new TapParser({ onFact: (fact) => this.#acceptTap(fact), encoding, facts });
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
      this.#start.add(chunk);
      if (this.#trial) this.#trial.parser.write(chunk);
      else this.#look(this.#start.isFull);
      this.#judgeTrial(this.#start.size > LONGEST_TRIAL);
    }
  }

  flush(): void {
    this.flushReport();
    if (this.#chosen !== this.#tap && !this.#trial) this.#chosen?.flush?.();
    this.#tap.flush();
  }

  /** Does what `flush` does, but only to a report in a built-in format. */
  flushReport(): void {
    // What follows a whole report is either TAP or the end, so only half of one is worth showing.
    this.#judgeTrial(!this.#trial?.parser.isComplete);
    this.#trial?.parser.flush?.();
  }

  end(): void {
    if (!this.#chosen && !this.#trial) {
      this.#start.end();
      this.#look(true);
    }
    if (this.#trial) {
      this.#trial.parser.end();
      this.#judgeTrial(true);
    }
    if (this.#chosen !== this.#tap) {
      // Ending it would say that it has found no TAP.
      this.#tap.write('\n', 'stderr');
      this.#tap.flush();
    }
    if (this.#trial) this.#trial.failForUnreadResults();
    else this.#chosen?.end();
    const isNothing = this.#chosen === this.#tap && !this.#tapSeen.hasBegun;
    const hint = isNothing && whyNoReport(this.#start.text);
    if (hint) this.#options.onFact(new Fact({ hint }));
  }

  #look(isLastChance: boolean): void {
    const { text, chunks } = this.#start;
    for (let decoder = this.#candidates[0]; decoder; decoder = this.#candidates[0]) {
      const answer = decoder.recognizes(text);
      if (answer === undefined && !isLastChance) return;
      this.#candidates.shift();
      if (!answer) continue;
      this.#chosen = decoder.createParser(this.#options);
      for (const chunk of chunks.splice(0)) this.#chosen.write(chunk);
      return;
    }

    const decoder = reportDecoderFor(text);
    if (decoder) {
      this.#trial = new ReportTrial(decoder, this.#options, this.#tapSeen.lines);
      for (const chunk of chunks) this.#trial.parser.write(chunk);
      return;
    }
    // Plain output is shown as it comes, whatever is to follow it.
    this.#feedTap();
    if (isLastChance || this.#tapSeen.hasBegun) this.#choose(this.#tap);
  }

  /** Settles a trial that has met TAP, and with `isOver` any other. */
  #judgeTrial(isOver: boolean): void {
    const trial = this.#trial;
    if (!trial || this.#chosen) return;
    if (trial.tapLine !== undefined) {
      this.#trial = undefined;
      if (trial.hasFailed) this.#options.onFact(new Fact({ parseError: IGNORED_REPORT }));
      this.#feedTap();
      this.#choose(this.#tap);
    } else if (isOver || trial.parser.hasGivenUp) {
      this.#choose(trial.parser);
      trial.confirm();
    }
  }

  #choose(parser: Parser): void {
    this.#chosen = parser;
    this.#start.chunks.length = 0;
  }

  #feedTap(): void {
    const { chunks } = this.#start;
    for (const chunk of chunks.slice(this.#tapSeen.chunks)) this.#tap.write(chunk);
    this.#tapSeen.chunks = chunks.length;
  }

  #acceptTap(fact: Fact): void {
    this.#tapSeen.hasBegun ||= fact.parserSelect !== undefined;
    if (!this.#chosen) this.#tapSeen.lines = fact.lineNumber ?? this.#tapSeen.lines;
    this.#options.onFact(fact);
  }
}
