import { SaxesParser } from 'saxes';
import { Damage } from '../damage.js';
import { DEEPEST_NESTING, LONGEST_TEXT } from '../limits.js';
import { takeWaitingText, WaitingValues } from './waiting-text.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Gets the parts of a document. `position` counts its characters. Any method may throw `Damage`. */
export interface ElementReader {
  open(name: string, attributes: Attributes, position: number): void;
  /** A long text comes in parts. `line` is where this one ends. */
  text(text: string, line: number): void;
  close(): void;
}

/** Stops the XML parser at the first thing after the root that is no part of the document. */
const OVER = new Error('the document is over');

/** One XML document in a stream. It expands no entity but XML's own five, and fetches nothing. */
export class XmlDocument {
  readonly #xml = new SaxesParser({ position: false, xmlns: false });
  readonly #longValues = new WaitingValues();
  readonly #reader: ElementReader;
  readonly #firstLine: number;
  #depth = 0;
  #length = 0;
  /** Where the latest tag ended; after the root, the latest comment too. */
  #mark = 0;
  /** Once the root has closed: the line of `#mark`. */
  #lastLine: number | undefined;
  /** Once the root has closed: the text from `#mark` on. */
  #rest = '';
  #isEnding = false;

  constructor(reader: ElementReader, firstLine: number) {
    this.#reader = reader;
    this.#firstLine = firstLine;
    const xml = this.#xml;
    const onText = (text: string): void => {
      if (this.#depth > 0) reader.text(text, this.line);
    };
    const onRemark = (extra: number): void => {
      if (this.isComplete) this.#endAt(xml.position + extra);
    };
    xml.on('opentag', ({ name, attributes }) => {
      this.#passTag();
      if (++this.#depth > DEEPEST_NESTING)
        throw new Damage(`elements are nested past the limit of ${DEEPEST_NESTING} levels`);
      this.#longValues.giveTo(attributes);
      reader.open(name, attributes, this.#mark);
    });
    xml.on('closetag', () => {
      this.#passTag();
      reader.close();
      if (--this.#depth === 0) this.#endAt(this.#mark);
    });
    xml.on('text', onText);
    xml.on('cdata', onText);
    // A comment is told before its last character.
    xml.on('comment', () => onRemark(1));
    xml.on('processinginstruction', () => onRemark(0));
    xml.on('error', (error) => this.#refuse(error));
  }

  /** Whether the root has closed. */
  get isComplete(): boolean {
    return this.#lastLine !== undefined;
  }

  /** In the stream: the line that has been reached, or on which the document has ended. */
  get line(): number {
    return this.#firstLine + (this.#lastLine ?? this.#xml.line) - 1;
  }

  /** Returns the text that follows the document, once there is some. Throws `Damage`. */
  write(text: string): string | undefined {
    let isOver = false;
    this.#length += text.length;
    try {
      this.#xml.write(text);
    } catch (error) {
      if (error !== OVER) throw error;
      isOver = true;
    }
    this.#checkText(this.#length);
    this.#longValues.takeFrom(this.#xml);
    const waiting = this.#depth > 0 && takeWaitingText(this.#xml);
    if (waiting) this.#reader.text(waiting, this.line);
    if (!this.isComplete) return undefined;
    const unread = this.#length - this.#mark;
    this.#rest = unread > 0 ? (this.#rest + text).slice(-unread) : '';
    return isOver ? this.#rest : undefined;
  }

  /** Returns the text that follows the document. Throws `Damage` if it is cut off. */
  end(): string {
    if (this.isComplete) return this.#rest;
    this.#isEnding = true;
    const { line } = this.#xml;
    this.#xml.close();
    // Closing has reset the parser.
    this.#xml.line = line;
    throw new Damage('the report is cut off', 'unfinished');
  }

  #passTag(): void {
    const { position } = this.#xml;
    this.#checkText(position);
    this.#mark = position;
  }

  #checkText(position: number): void {
    if (position - this.#mark > LONGEST_TEXT)
      throw new Damage('one text is longer than the limit of 16 MiB');
  }

  #endAt(position: number): void {
    this.#mark = position;
    this.#lastLine = this.#xml.line;
  }

  #refuse({ message }: Error): void {
    // The parser hands over the last text only after it has complained of the open elements.
    if (this.#isEnding) return;
    // An end tag with the wrong name closes the root first, and is refused at the same place.
    if (this.isComplete && this.#xml.position !== this.#mark) throw OVER;
    throw new Damage(`the report is not well-formed XML: ${message.replace(/\.$/, '')}`);
  }
}
