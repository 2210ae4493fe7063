import { parseStatement } from './tap/line-syntax.js';
import { parsePoint } from './tap/point-line.js';

const MOST_LINES = 100;
const MOST_CHARACTERS = 65_536;
/** Not the `ok` or `ok 200` that any program might print. */
const FIRST_POINT = /^\s*(?:not )?ok (?:1|-)(?: |$)/;

/**
 * A first test point may be only something that a program printed before its facts. It waits here,
 * with the lines after it, until the next line of TAP, which a point has to wait for anyway.
 */
export class DoubtfulLines {
  readonly #lines: string[] = [];
  #characters = 0;

  get isEmpty(): boolean {
    return this.#lines.length === 0;
  }

  /** Whether the point is plain enough to be taken for a test when the stream pauses. */
  get opensLikeTap(): boolean {
    return FIRST_POINT.test(this.#lines[0] ?? '');
  }

  /** Returns whether it keeps the line. If not, the lines that it has kept are TAP. */
  offer(line: string): boolean {
    this.#characters += line.length;
    if (this.#lines.length >= MOST_LINES || this.#characters > MOST_CHARACTERS) return false;
    const text = line.trim();
    const point = parsePoint(text);
    const isDoubtful =
      this.#lines.length === 0 ? point !== undefined : point === undefined && !parseStatement(text);
    if (isDoubtful) this.#lines.push(line);
    return isDoubtful;
  }

  take(): string[] {
    this.#characters = 0;
    return this.#lines.splice(0);
  }
}
