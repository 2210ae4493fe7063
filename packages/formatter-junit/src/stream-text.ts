import { HeadAndTail } from '@testwire/formatter';
import { legalText } from './xml.js';

/** In characters. A long line is kept in pieces, so that its two ends are too. */
const ROOM = { head: 50_000, tail: 50_000 };
const PIECE = 1000;

/** The text of the `system-out` or the `system-err` of a suite. */
export class StreamText {
  readonly #kept = new HeadAndTail<string>(ROOM);

  add(line: string): void {
    const text = `${line}\n`;
    for (let start = 0; start < text.length; start += PIECE)
      this.#kept.add(text.slice(start, start + PIECE), Math.min(PIECE, text.length - start));
  }

  /** The text, legal in XML. Leaves none behind. */
  take(): string {
    const { head, tail, cut } = this.#kept.take();
    const text = [...head, cut > 0 ? `\n… ${cut} characters cut …\n` : '', ...tail].join('');
    return legalText(text, Infinity);
  }
}
