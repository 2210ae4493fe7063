import { TestwireError } from '@testwire/events';
import { type Parser, type ParserOptions, ReportWriter } from '@testwire/harness-fact';
import { Damage } from './damage.js';
import { ReportReader } from './report/report-reader.js';
import { DocumentStream } from './xml/document-stream.js';
import { XmlText } from './xml/xml-text.js';

/** A larger chunk is read in pieces, so that a limit stops it early. */
const PIECE = 65_536;

/** Reads JUnit XML from bytes, as a report whose files are its top-level suites. No input makes it throw. */
export class JunitParser implements Parser {
  readonly #text: XmlText;
  readonly #report: ReportWriter;
  readonly #reader: ReportReader;
  readonly #documents: DocumentStream;
  #hasGivenUp = false;
  #hasEnded = false;

  /** Throws for an encoding that is not known. */
  constructor({ onFact, encoding, isProgramOutput = false }: ParserOptions) {
    this.#text = new XmlText(encoding);
    this.#report = new ReportWriter(onFact);
    this.#reader = new ReportReader(this.#report);
    this.#documents = new DocumentStream(this.#reader, isProgramOutput);
  }

  /** Whether the XML is damaged or past a limit, which has failed the stream. The rest is ignored. */
  get hasGivenUp(): boolean {
    return this.#hasGivenUp;
  }

  /** Whether the root element has closed. */
  get isComplete(): boolean {
    return this.#documents.isComplete;
  }

  write(chunk: Uint8Array | string): void {
    if (this.#hasEnded) throw new TestwireError('PARSER_ENDED', 'Cannot write after end().');
    this.#guard(() => {
      for (let at = 0; at < chunk.length; at += PIECE) {
        this.#documents.write(
          typeof chunk === 'string'
            ? chunk.slice(at, at + PIECE)
            : this.#text.decode(chunk.subarray(at, at + PIECE)),
        );
      }
    });
  }

  /** Sends the last facts. A report that is cut off fails, and keeps the tests before the cut. */
  end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#guard(() => {
      this.#documents.write(this.#text.decode());
      this.#documents.end();
      const { fault } = this.#documents;
      this.#finish(fault?.damage, fault?.line);
    });
  }

  #guard(step: () => void): void {
    if (this.#hasGivenUp) return;
    try {
      step();
    } catch (error) {
      if (!(error instanceof Damage)) throw error;
      this.#hasGivenUp = true;
      this.#reader.abandon();
      this.#finish(error, this.#documents.line);
    }
  }

  #finish(damage: Damage | undefined, line: number | undefined): void {
    const { warning } = this.#text;
    if (warning) this.#report.warn(warning);
    this.#report.end(damage, line);
  }
}
