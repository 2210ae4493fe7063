import { abridge } from './abridge.js';
import { HeadAndTail } from './head-and-tail.js';
import { linesOf } from './lines-of.js';

const LONGEST_LINE = 1000;
const LINES_AT_EACH_END = 30;

/** The first and the last lines of output of any length, without its blank ends. */
export class OutputLines {
  readonly #lines: HeadAndTail<string>;
  #isEmpty = true;

  constructor(mostAtEachEnd: number = LINES_AT_EACH_END) {
    this.#lines = new HeadAndTail({ head: mostAtEachEnd, tail: mostAtEachEnd });
  }

  get isEmpty(): boolean {
    return this.#isEmpty;
  }

  add(text: string): void {
    if (!text.includes('\n')) this.#addLine(text);
    else for (const line of linesOf(text)) this.#addLine(line);
  }

  /** The lines, with a note where some are cut. Leaves none behind. */
  take(atEachEnd: number = LINES_AT_EACH_END): string[] {
    if (this.#isEmpty) return [];
    this.#isEmpty = true;
    const { head, tail, cut } = this.#lines.take();
    const lines = [...head, ...tail];
    const surplus = lines.length - 2 * atEachEnd;
    if (surplus + cut > 0) lines.splice(atEachEnd, surplus, `… ${surplus + cut} lines cut`);
    while (lines.at(-1)?.trim() === '') lines.pop();
    return lines;
  }

  #addLine(line: string): void {
    if (this.#isEmpty && line.trim() === '') return;
    this.#isEmpty = false;
    this.#lines.add(abridge(line, LONGEST_LINE));
  }
}
