import { type Problem, TestwireError } from '@testwire/events';
import { ByteLines, type Parser, type ParserOptions, ReportWriter } from '@testwire/harness-fact';
import { SourcePaths } from './failure/source-paths.js';
import { eventIn, indexOfEvent } from './go-event.js';
import { LimitError } from './limit-error.js';
import { failsPackage } from './report/framing.js';
import { GoRun } from './report/go-run.js';

export interface GoTestParserOptions extends ParserOptions {
  /** Where to look for `go.mod`, and where the paths of failures start. The working directory by default. */
  cwd?: string | undefined;
}

/** Reads `go test -json` from bytes, as a report whose files are its packages. No input makes it throw. */
export class GoTestParser implements Parser {
  readonly #lines: ByteLines;
  readonly #report: ReportWriter;
  readonly #run: GoRun;
  #lineNumber = 0;
  /** The first line that is only part of an event. */
  #damagedLine: number | undefined;
  #hasPlainFailure = false;
  #hasGivenUp = false;
  #hasEnded = false;

  /** Throws for an encoding that is not known. */
  constructor({ onFact, encoding, cwd = '.' }: GoTestParserOptions) {
    this.#lines = new ByteLines({
      encoding,
      line: (line) => {
        this.#lineNumber++;
        this.#read(line);
      },
      overlong: () => {
        this.#lineNumber++;
        throw new LimitError('the line is longer than the limit of 16 MiB');
      },
    });
    this.#report = new ReportWriter(onFact);
    this.#run = new GoRun(this.#report, new SourcePaths(cwd));
  }

  /** Whether a limit has failed the stream. Further input is ignored. */
  get hasGivenUp(): boolean {
    return this.#hasGivenUp;
  }

  /** Whether every package so far has ended. */
  get isComplete(): boolean {
    return this.#run.isComplete;
  }

  write(chunk: Uint8Array | string): void {
    if (this.#hasEnded) throw new TestwireError('PARSER_ENDED', 'Cannot write after end().');
    this.#guard(() => this.#lines.write(chunk));
  }

  /** Sends the last facts. A package or a test that has not ended fails. */
  end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#guard(() => {
      this.#lines.end();
      this.#run.end();
      const { hasReplaced, encoding } = this.#lines.decoder;
      if (hasReplaced)
        this.#report.warn(
          `bytes that are not valid ${encoding.toUpperCase()} were replaced; name the right encoding with --encoding`,
        );
      this.#report.end(this.#damage, this.#damagedLine);
    });
  }

  get #damage(): Problem | undefined {
    if (this.#damagedLine === this.#lineNumber)
      return { kind: 'unfinished', message: 'the output ends with a damaged or cut-off event' };
    if (this.#damagedLine !== undefined)
      return {
        kind: 'parse',
        message: 'the line is a damaged event, which may have been a failure',
      };
    if (!this.#run.hasBegun)
      return { kind: 'parse', message: 'no line of the output is an event of go test -json' };
    if (this.#hasPlainFailure)
      return { kind: 'parse', message: 'a package has failed in a run of go test without -json' };
    return undefined;
  }

  #read(line: string): void {
    const event = eventIn(line, this.#hasEnded);
    if (event === 'damaged') this.#damagedLine ??= this.#lineNumber;
    else if (event) this.#run.accept(event);
    else this.#readOther(line);
  }

  /** An event may follow output that lacks its newline, as when standard error is mixed in. */
  #readOther(line: string): void {
    const at = line.trimStart().startsWith('{') ? line.indexOf('{') : indexOfEvent(line);
    const text = at > 0 ? line.slice(0, at) : line;
    if (text.trim() !== '' && !this.#run.acceptPlain(text))
      this.#report.addStrayLine(text, this.#lineNumber);
    this.#hasPlainFailure ||= failsPackage(text);
    if (at > 0) this.#read(line.slice(at));
  }

  #guard(step: () => void): void {
    if (this.#hasGivenUp) return;
    try {
      step();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.#hasGivenUp = true;
      this.#run.abandon();
      this.#report.end({ kind: 'parse', message: error.message }, this.#lineNumber);
    }
  }
}
