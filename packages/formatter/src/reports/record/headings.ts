import { shorten } from '@testwire/events';

/** More in a row are tests without results, rather than a test and its subtests. */
const MOST_IN_A_ROW = 3;
const LONGEST = 1000;

/** The headings of one level, which name the results that follow them. */
export class Headings {
  /** Outermost first. */
  current: readonly string[] = [];
  #isRowEnded = false;

  /** Returns whether the heading starts a row, and so a new test. */
  add(heading: string): boolean {
    const row = this.#isRowEnded ? [] : this.current;
    this.current = [...row, shorten(heading, LONGEST)].slice(-MOST_IN_A_ROW);
    this.#isRowEnded = false;
    return row.length === 0;
  }

  /** Tells of a result or a plan, after which a heading replaces the current ones. */
  endRow(): void {
    this.#isRowEnded = true;
  }
}
