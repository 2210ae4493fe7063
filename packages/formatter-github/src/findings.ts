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

/** GitHub shows no more annotations of one level for a step. */
const MOST_FOREMOST = 10;
/** More than a summary can hold. */
const MOST_CHARACTERS = 1_100_000;

interface Entry {
  finding: Finding;
  /** The lowest come foremost. */
  turn: number;
}

/** As many of the findings of one kind as can be shown, and the count of all. */
export class Findings {
  count = 0;
  readonly #foremost: Entry[] = [];
  readonly #first: Finding[] = [];
  #characters = 0;
  /** In the current file, how many findings each source file has. */
  readonly #counts = new Map<string | undefined, number>();

  /** Those to annotate, in order. Files take turns, so that one with many does not hide the others. */
  get foremost(): Finding[] {
    return this.#foremost.map(({ finding }) => finding);
  }

  get others(): Finding[] {
    const { foremost } = this;
    return this.#first.filter((finding) => !foremost.includes(finding));
  }

  startFile(): void {
    this.#counts.clear();
  }

  /** A file such as a Go package has several source files. `find` is called only if it may be shown. */
  add(sourceFile: string | undefined, find: () => Finding): void {
    const number = (this.#counts.get(sourceFile) ?? 0) + 1;
    const turn = this.#counts.size === 0 ? 0 : number;
    this.#counts.set(sourceFile, number);
    this.count++;
    const isForemost = this.#foremost.length < MOST_FOREMOST || turn < this.#lastTurn();
    const hasRoom = this.#characters < MOST_CHARACTERS;
    if (!isForemost && !hasRoom) return;
    const finding = find();
    this.#characters += finding.title.length + finding.text.length;
    if (hasRoom) this.#first.push(finding);
    if (isForemost) this.#makeRoom().push({ finding, turn });
  }

  addFirst(finding: Finding): void {
    this.count++;
    this.#makeRoom().unshift({ finding, turn: 0 });
  }

  #lastTurn(): number {
    return Math.max(...this.#foremost.map(({ turn }) => turn));
  }

  #makeRoom(): Entry[] {
    const last = this.#lastTurn();
    if (this.#foremost.length === MOST_FOREMOST)
      this.#foremost.splice(
        this.#foremost.findLastIndex(({ turn }) => turn === last),
        1,
      );
    return this.#foremost;
  }
}
