import type { FileOutcome, RunDescription } from '@testwire/events';

/** A report of millions of files must not fill the memory with their names. */
const MOST_NAMES = 50_000;

/** What the reports that are read into one run must know of each other. */
export class MergedReports {
  /** Whether any of them holds no test. That fails only a run which has none at all. */
  hasEmpty = false;
  /** The input in which each name of a file came first. */
  readonly #homes = new Map<string, string>();
  #start = Infinity;
  #end = -Infinity;
  #totalMs: number | undefined;
  #hasEveryStart = true;

  /** When the first file started, and how long all took: less than their sum if they overlap. */
  get times(): Pick<RunDescription, 'startedAt' | 'durationMs'> {
    const spanMs = this.#hasEveryStart ? this.#end - this.#start : Infinity;
    return {
      startedAt: Number.isFinite(this.#start) ? this.#start : undefined,
      durationMs: this.#totalMs === undefined ? undefined : Math.min(this.#totalMs, spanMs),
    };
  }

  /** How a file of `input` is shown: with that input, if an earlier one has a file of its name. */
  nameOf(file: string, input: string): Pick<FileOutcome, 'name' | 'path'> {
    if (file === '') return { name: input };
    const home = this.#homes.get(file);
    if (home === undefined && this.#homes.size < MOST_NAMES) this.#homes.set(file, input);
    return (home ?? input) === input ? { name: file } : { name: `${file} [${input}]`, path: file };
  }

  addTimes({ startedAt, durationMs }: Partial<FileOutcome>): void {
    if (durationMs !== undefined) this.#totalMs = (this.#totalMs ?? 0) + durationMs;
    if (startedAt === undefined) this.#hasEveryStart = false;
    else {
      this.#start = Math.min(this.#start, startedAt);
      this.#end = Math.max(this.#end, startedAt + (durationMs ?? 0));
    }
  }
}
