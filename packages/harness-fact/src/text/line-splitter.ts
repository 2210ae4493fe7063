import { shorten } from '@testwire/events';
import { PARSER_LIMITS } from '../parser-limits.js';
import { TextBuffer } from './text-buffer.js';

// Byte-order marks, which `cat` leaves anywhere, and the sequences that colour or steer a terminal.
// biome-ignore lint/suspicious/noControlCharactersInRegex: the sequences start with one
const INVISIBLE = /^\ufeff+|\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|\([0-~])/g;

export interface LineListener {
  line(line: string): void;
  /** Gets the start of a line that is over the limit. The rest of it is dropped. */
  overlong(start: string): void;
}

/** Text to lines, ended by LF, CRLF or CR, and free of colour codes. */
export class LineSplitter {
  readonly #listener: LineListener;
  #unfinished: TextBuffer | undefined;
  #isAfterReturn = false;
  #hasInvisible = false;

  constructor(listener: LineListener) {
    this.#listener = listener;
  }

  get isInsideLine(): boolean {
    return this.#unfinished !== undefined;
  }

  /** `chunk` must be shorter than the longest line. */
  write(chunk: string): void {
    if (chunk === '') return;
    let start = this.#isAfterReturn && chunk.startsWith('\n') ? 1 : 0;
    this.#isAfterReturn = chunk.endsWith('\r');
    this.#hasInvisible ||= chunk.includes('\x1b') || chunk.includes('\ufeff');
    const text = chunk.includes('\r') ? chunk.replace(/\r\n?/g, '\n') : chunk;

    for (let end = text.indexOf('\n', start); end >= 0; end = text.indexOf('\n', start)) {
      if (this.#unfinished) {
        this.#keep(text.slice(start, end));
        this.end();
      } else this.#pass(text.slice(start, end));
      start = end + 1;
    }
    if (start < text.length) this.#keep(text.slice(start));
  }

  /** Ends the unfinished line, if there is one. */
  end(): void {
    const line = this.#unfinished;
    this.#unfinished = undefined;
    if (line && line.length <= PARSER_LIMITS.text) this.#pass(line.toString());
  }

  #keep(piece: string): void {
    this.#unfinished ??= new TextBuffer();
    const line = this.#unfinished;
    if (line.length > PARSER_LIMITS.text) return;
    line.append(piece);
    if (line.length > PARSER_LIMITS.text) this.#listener.overlong(shorten(line.toString(), 1000));
  }

  #pass(line: string): void {
    this.#listener.line(this.#hasInvisible ? line.replace(INVISIBLE, '') : line);
  }
}
