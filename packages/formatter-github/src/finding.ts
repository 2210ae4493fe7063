import type { Location } from '@testwire/failure-view';

/** One thing that went wrong, as an annotation and the summary tell it. Nothing is escaped yet. */
export interface Finding {
  /** One line. */
  title: string;
  text: string;
  location?: Location | undefined;
  /** The command that runs it again. */
  rerun?: string | undefined;
}

/** Far more than ten annotations and a summary can hold. */
const MOST_CHARACTERS = 2_000_000;

/** The first findings of one kind, and the count of all. */
export class Findings {
  readonly kept: Finding[] = [];
  count = 0;
  #characters = 0;

  /** `find` is not called once no more can be shown. */
  add(find: () => Finding): void {
    this.count++;
    if (this.#characters > MOST_CHARACTERS) return;
    const finding = find();
    this.#characters += finding.title.length + finding.text.length;
    this.kept.push(finding);
  }

  addFirst(finding: Finding): void {
    this.count++;
    this.kept.unshift(finding);
  }
}
