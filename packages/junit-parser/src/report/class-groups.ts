import type { ResultOptions } from '@testwire/events';
import type { ReportWriter, TestOutput } from '@testwire/harness-fact';

/** Adds tests to the open level. Those in a row that have the same class share a subtest. */
export class ClassGroups {
  readonly #report: ReportWriter;
  #open: string | undefined;

  constructor(report: ReportWriter) {
    this.#report = report;
  }

  add(className: string | undefined, result: ResultOptions, output: TestOutput): void {
    if (className !== this.#open) {
      this.close();
      if (className !== undefined) this.#report.openSubtest(className);
      this.#open = className;
    }
    this.#report.addTest(result, output);
  }

  close(): void {
    if (this.#open !== undefined) this.#report.close();
    this.#open = undefined;
  }
}

/** Whether the words of `part` stand in `whole`, whatever separates them: `\`, `.`, `::`. */
export function repeats(whole: string, part: string): boolean {
  return whole === part || wordsOf(whole).includes(wordsOf(part));
}

function wordsOf(name: string): string {
  return ` ${name} `.replace(/[\s./\\:]+/g, ' ');
}
