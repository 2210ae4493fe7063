import type { TestCounts } from '@testwire/formatter';

/**
 * Reports count the innermost results, a plan counts those at the top level, and an author may
 * count headings. This follows a run, so as to say which is meant where they differ.
 */
export class TopLevel {
  #depth = 0;
  #inFile = 0;
  #inRun = 0;
  #hasHeadings = false;

  startFile(): void {
    this.#depth = this.#inFile = 0;
  }

  startSubtest(): void {
    this.#depth++;
  }

  /** A subtest that was cut short is no test. */
  endSubtest(isTest: boolean): void {
    this.#depth--;
    if (isTest) this.addTest();
  }

  addTest(): void {
    if (this.#depth > 0) return;
    this.#inFile++;
    this.#inRun++;
  }

  addHeading(): void {
    this.#hasHeadings = true;
  }

  /** What to add to the `counts` of the latest file, if its plan counts otherwise. */
  fileNote(counts: TestCounts): string | undefined {
    return within(this.#inFile, counts);
  }

  /** What the `counts` of the run count, unless they can only mean one thing. */
  runNote(counts: TestCounts): string | undefined {
    const note = within(this.#inRun, counts);
    if (note) return `counting innermost tests and assertions, ${note}`;
    return this.#hasHeadings ? 'counting each assertion' : undefined;
  }
}

function within(count: number, { passed, failed, todo, skipped }: TestCounts): string | undefined {
  if (count === passed + failed + todo + skipped) return undefined;
  return `in ${count} top-level ${count === 1 ? 'test or group' : 'tests or groups'}`;
}
