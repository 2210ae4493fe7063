import { type Decoder, Fact, type Parser, type ParserOptions } from '@testwire/harness-fact';
import { isTapLine } from '@testwire/tap-parser';
import { unreadResults } from './mixed-formats.js';
import { reportFormatOn } from './report-decoders.js';

/**
 * Reads what looks like a report, but may be only something that a program prints before its TAP.
 * Until `confirm`, the facts are held back, so that the stream can still be read as TAP instead.
 */
export class ReportTrial {
  readonly parser: Parser;
  /** The first line of TAP outside the report. */
  tapLine: number | undefined;
  /** Whether a test or a file has failed before that. */
  hasFailed = false;
  readonly #onFact: (fact: Fact) => void;
  readonly #linesShown: number;
  #held: Fact[] | undefined = [];
  /** The first line of another report outside this one. */
  #otherReport: { format: string; lineNumber: number } | undefined;

  /** The first `linesShown` lines of the stream have been passed on as plain output. */
  constructor(decoder: Decoder, options: ParserOptions, linesShown: number) {
    this.#onFact = options.onFact;
    this.#linesShown = linesShown;
    this.parser = decoder.createParser({ ...options, onFact: (fact) => this.#accept(fact) });
  }

  confirm(): void {
    const held = this.#held ?? [];
    this.#held = undefined;
    for (const fact of held) this.#onFact(fact);
  }

  /** Another report, or TAP that comes after `confirm`, cannot be read, and might have failed. */
  failForUnreadResults(): void {
    const { format = 'TAP', lineNumber = this.tapLine } = this.#otherReport ?? {};
    if (lineNumber === undefined) return;
    const parseError = unreadResults(format);
    this.#onFact(new Fact({ parseError, lineNumber, causesFail: true, diagnostics: true }));
  }

  #accept(fact: Fact): void {
    if (fact.report?.stray) {
      const { lineNumber = Infinity, output = '' } = fact;
      if (isTapLine(output)) this.tapLine ??= lineNumber;
      const format = reportFormatOn(output);
      if (format) this.#otherReport ??= { format, lineNumber };
      if (lineNumber <= this.#linesShown) return;
    }
    this.hasFailed ||= this.tapLine === undefined && fact.incrementsCount && fact.causesFail;
    if (this.#held) this.#held.push(fact);
    else this.#onFact(fact);
  }
}
