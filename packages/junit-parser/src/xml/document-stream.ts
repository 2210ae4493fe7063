import { Damage } from '../damage.js';
import { documentStartIn } from './document-start.js';
import { type ElementReader, XmlDocument } from './xml-document.js';

export interface StreamReader extends ElementReader {
  /** Gets each line outside every document that is not blank. */
  strayLine(text: string, line: number): void;
}

/** In characters. A longer line outside every document is passed on in parts. */
const LONGEST_STRAY = 65_536;
const PART_OF_REPORT = /<\/?test(?:case|suites?)[\s/>]/;

/** Finds the documents in a text. They may follow one another, as after `cat`, or stand in a log. */
export class DocumentStream {
  /** The first fault outside a document. Reading goes on, since TAP may yet follow. */
  fault: { damage: Damage; line: number } | undefined;
  readonly #reader: StreamReader;
  /** Whether text may follow a document. It may if there was some before the first. */
  #isLog: boolean;
  #document: XmlDocument | undefined;
  #documents = 0;
  #followsText = false;
  /** The unfinished line outside every document, and its number. */
  #outside = '';
  #line = 1;

  constructor(reader: StreamReader, isLog: boolean) {
    this.#reader = reader;
    this.#isLog = isLog;
  }

  get line(): number {
    return this.#document?.line ?? this.#line;
  }

  get isComplete(): boolean {
    return this.#document?.isComplete ?? this.#documents > 0;
  }

  /** Throws `Damage`. */
  write(text: string): void {
    for (let rest: string | undefined = text; rest; ) {
      if (!this.#document) rest = this.#writeOutside(rest);
      else {
        rest = this.#document.write(rest);
        if (rest !== undefined) this.#leaveDocument();
      }
    }
  }

  /** Throws `Damage`. */
  end(): void {
    while (this.#document) {
      const rest = this.#document.end();
      this.#leaveDocument();
      this.write(rest);
    }
    this.#passStray(this.#outside);
    if (this.#documents === 0) throw new Damage('this is no test report: it holds no XML');
  }

  #leaveDocument(): void {
    this.#line = this.line;
    this.#document = undefined;
    this.#followsText = true;
  }

  /** Returns the start of the next document, if that has come. */
  #writeOutside(more: string): string | undefined {
    const text = (this.#outside + more).replace(/^\ufeff/, '');
    const start = documentStartIn(text, this.#followsText);
    const lines = (start < 0 ? text : text.slice(0, start)).split('\n');
    this.#outside = lines.pop() ?? '';
    for (const line of lines) {
      this.#passStray(line);
      this.#line++;
    }
    if (start < 0 && this.#outside.length <= LONGEST_STRAY) return undefined;
    this.#passStray(this.#outside);
    this.#outside = '';
    if (start < 0) return undefined;

    if (this.#documents++ > 0 && !this.#isLog && !text.startsWith('<?xml', start))
      this.#noteFault('more markup follows the root element');
    this.#document = new XmlDocument(this.#reader, this.#line);
    return text.slice(start);
  }

  #passStray(line: string): void {
    if (line.trim() === '') return;
    this.#followsText = true;
    this.#isLog ||= this.#documents === 0;
    if (PART_OF_REPORT.test(line)) this.#noteFault('a part of it stands outside the root element');
    else if (!this.#isLog) this.#noteFault('text follows the root element');
    this.#reader.strayLine(line.trimEnd(), this.#line);
  }

  #noteFault(cause: string): void {
    const line = this.#line;
    this.fault ??= { damage: new Damage(`the report is not well-formed XML: ${cause}`), line };
  }
}
