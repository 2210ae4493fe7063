import { TestwireError } from '@testwire/events';
import { ByteLines, Fact, type Parser, type ParserOptions } from '@testwire/harness-fact';
import { DoubtfulLines } from './doubtful-lines.js';
import { FactEmitter } from './fact-emitter.js';
import { FactReader, startsFacts } from './facts/fact-reader.js';
import { LimitError } from './limits.js';
import type { LineReader } from './line-reader.js';
import { TapReader } from './tap/tap-reader.js';

export interface TapParserOptions extends ParserOptions {
  /** If given, the first fact marks the start of this file. */
  file?: string | undefined;
  /** The stream is known to be facts, so no line before the first of them is taken for TAP. */
  facts?: boolean | undefined;
}

/** A stream from the Perl original must show itself this early for `T2_ENCODING` to work. */
const PREAMBLE_LINES = 100;

/** Reads TAP of any dialect, or a stream of facts, from bytes. No input makes it throw. */
export class TapParser implements Parser {
  readonly #out: FactEmitter;
  readonly #tap: TapReader;
  readonly #facts: FactReader;
  #reader: LineReader;
  readonly #doubtful = new DoubtfulLines();
  readonly #stdout: ByteLines;
  readonly #stderr: ByteLines;
  #isInPreamble = true;
  #hasGivenUp = false;
  #hasEnded = false;

  constructor({ onFact, file, encoding, facts }: TapParserOptions) {
    this.#out = new FactEmitter(onFact);
    this.#tap = new TapReader(this.#out);
    this.#facts = new FactReader(this.#out, (name) => this.#switchEncoding(name));
    this.#reader = this.#tap;
    this.#stdout = new ByteLines({
      encoding,
      line: (line) => this.#read(line),
      overlong: () => this.#refuseLine(),
      mayChangeEncoding: () => this.#isInPreamble && !this.#facts.isLog && !this.#tap.hasBegun,
    });
    this.#stderr = new ByteLines({
      encoding,
      line: (line) => this.#readStderr(line),
      overlong: (start) => this.#readStderr(`${start} (the line is cut here)`),
    });
    if (file !== undefined) this.#out.send(new Fact({ start: file }));
    if (facts) this.#selectFacts();
  }

  /** Whether a limit or a later log version has failed the stream. Further input is ignored. */
  get hasGivenUp(): boolean {
    return this.#hasGivenUp;
  }

  /** Standard error is never TAP: its lines are output, or the reports of `explainsTests`. */
  write(chunk: Uint8Array | string, stream: 'stdout' | 'stderr' = 'stdout'): void {
    if (this.#hasEnded) throw new TestwireError('PARSER_ENDED', 'Cannot write after end().');
    this.#guard(() => (stream === 'stderr' ? this.#stderr : this.#stdout).write(chunk));
  }

  /**
   * Whether the next chunk of standard error may hold part of a failure report of Perl's. If it is
   * written before the standard output that was printed after it, the report joins its test.
   */
  explainsTests(chunk: Uint8Array | string): boolean {
    if (this.#reader !== this.#tap) return false;
    const text = typeof chunk === 'string' ? chunk : new TextDecoder().decode(chunk);
    return this.#stderr.isInsideLine || this.#tap.reports.wants(text);
  }

  /**
   * Sends the facts that wait for more input, but for those whose verdict that input may change.
   * Diagnostics that come after their test has been sent are output or comments.
   */
  flush(): void {
    if (this.#hasEnded) return;
    this.#guard(() => {
      if (this.#doubtful.opensLikeTap) this.#passDoubtful();
      this.#reader.flush?.();
      this.#out.headings?.flush();
    });
  }

  /** Sends the last facts, and closes every subtest that is still open. */
  end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#guard(() => {
      this.#stdout.end();
      this.#stderr.end();
      this.#passDoubtful();
      this.#reader.end();
      this.#out.stopHeadings();
      const { hasReplaced, encoding } = this.#stdout.decoder;
      if (!hasReplaced) return;
      const parseError = `bytes that are not valid ${encoding.toUpperCase()} were replaced; name the right encoding with --encoding`;
      this.#out.send(new Fact({ parseError, diagnostics: true }));
    });
  }

  #read(line: string): void {
    if (this.#reader === this.#tap && !this.#tap.hasBegun) this.#readOpening(line);
    else this.#pass(line);
  }

  /** Reads a line of a stream that may yet be either TAP or facts. */
  #readOpening(line: string): void {
    if (startsFacts(line)) this.#selectFacts(line);
    else if (this.#doubtful.offer(line)) return;
    this.#passDoubtful();
    this.#pass(line);
    if (this.#reader === this.#tap && this.#out.lineNumber >= PREAMBLE_LINES)
      this.#isInPreamble = false;
  }

  #passDoubtful(): void {
    for (const line of this.#doubtful.take()) this.#pass(line);
  }

  #pass(line: string): void {
    this.#out.line = line;
    this.#out.lineNumber++;
    this.#reader.read(line);
  }

  #readStderr(line: string): void {
    const output = line.trimEnd();
    if (!output) return;
    this.#reader.addStderr(
      new Fact({ output, diagnostics: true, parsedFromString: line, parsedFromHandle: 'STDERR' }),
      !this.#doubtful.isEmpty,
    );
  }

  #selectFacts(line?: string): void {
    this.#tap.abandon();
    this.#out.closeTo(0);
    this.#reader = this.#facts;
    this.#passDoubtful();
    const origin = { line, lineNumber: line === undefined ? 0 : this.#out.lineNumber + 1 };
    this.#out.send(this.#out.fact({ parserSelect: 'EventStream' }, origin));
  }

  #switchEncoding(encoding: string): void {
    this.#out.send(this.#out.fact({ encoding }));
    const { decoder } = this.#stdout;
    // Whoever saved the stream as UTF-16 has already decoded it.
    if (!this.#isInPreamble || decoder.encoding.startsWith('utf-16')) return;
    try {
      decoder.switchTo(encoding);
    } catch {
      this.#out.send(this.#out.fact({ parseError: `the encoding "${encoding}" is not known` }));
    }
  }

  #refuseLine(): never {
    this.#passDoubtful();
    this.#out.line = undefined;
    this.#out.lineNumber++;
    throw new LimitError('the line is longer than the limit of 16 MiB');
  }

  #guard(step: () => void): void {
    if (this.#hasGivenUp) return;
    this.#out.stamp = Date.now() / 1000;
    try {
      step();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.#hasGivenUp = true;
      this.#reader.abandon?.();
      this.#out.stopHeadings();
      this.#out.closeTo(0);
      this.#out.problem(error.message);
    }
  }
}
