import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import type { Change } from './file-watcher.js';

const LOOKS_WRITTEN = /\.(?:log|pid|tmp)$|^(?:coverage|cover_db|\.nyc_output)[\\/]/;
const LOOKS_LIKE_SOURCE = /\.(?:[cm]?[jt]sx?|p[lmy]|t|sh|bash|bats|rb|go|rs|[ch](?:pp)?|lua|php)$/;
/**
 * In how many runs of one chain a file must change to be taken for their output, if it was born in
 * a run and if not. An editor that saves by itself can change a source in many runs on end.
 */
const STRIKES = {
  written: { born: 1, older: 1 },
  data: { born: 2, older: 4 },
  source: { born: 4, older: 10 },
};
/** So long after we print, the text may still be on its way to a file, as through `tee`. */
const ECHO_MS = 100;
const LARGEST_DIGESTED = 1_000_000;

/** `doubtful` is output that may yet be an edit. `none` is a file written again as it was. */
export type Origin = 'edit' | 'output' | 'doubtful' | 'none';

/**
 * Keeps what the tests write from starting them without end. The system does not say who wrote a
 * file, so a change during a run counts as an edit, until the same change has come with too many
 * runs that each started the next.
 */
export class LoopGuard {
  /** For a path, or for a class of files that come and go, the runs in which it changed. */
  readonly #strikes = new Map<string, Set<number>>();
  readonly #outputs = new Set<string>();
  readonly #born = new Set<string>();
  readonly #digests = new Map<string, string>();
  #run = { number: 0, endedAt: 0 };
  #isChained = false;

  /** Also after a run that could not start, since its error is printed too. */
  noteRunEnd(): void {
    if (!this.#isChained) this.#strikes.clear();
    this.#isChained = false;
    this.#run = { number: this.#run.number + 1, endedAt: Date.now() };
  }

  /** `isLoaded` says that a test is known to load the file. `printedAt` is when we last printed. */
  originOf(change: Change, isLoaded: boolean, printedAt: number): Origin {
    const { path, kind, at } = change;
    const nature = natureOf(path, isLoaded);
    const isAfterRun = at > this.#run.endedAt;
    if (isAfterRun && (nature === 'source' || at > printedAt + ECHO_MS)) {
      for (const known of [this.#strikes, this.#outputs, this.#digests, this.#born])
        known.delete(path);
      return 'edit';
    }
    if (this.#isUnaltered(path)) return 'none';
    if (kind === 'created') this.#born.add(path);

    const limit = STRIKES[nature][this.#born.has(path) && !isAfterRun ? 'born' : 'older'];
    // Files with a new name each time can only be counted together.
    const keys = kind === 'modified' ? [path] : [path, `${kind} ${nature}`];
    for (const key of keys) {
      const runs = (this.#strikes.get(key) ?? new Set()).add(this.#run.number);
      this.#strikes.set(key, runs);
      if (runs.size >= limit) this.#outputs.add(key);
    }
    if (keys.some((key) => this.#outputs.has(key)))
      return nature === 'source' && !this.#born.has(path) ? 'doubtful' : 'output';
    this.#isChained = true;
    return 'edit';
  }

  #isUnaltered(path: string): boolean {
    const [before, digest] = [this.#digests.get(path), digestOf(path)];
    if (digest === undefined) this.#digests.delete(path);
    else this.#digests.set(path, digest);
    return digest !== undefined && digest === before;
  }
}

function natureOf(path: string, isLoaded: boolean): keyof typeof STRIKES {
  if (isLoaded) return 'source';
  if (LOOKS_WRITTEN.test(relative('.', path))) return 'written';
  return LOOKS_LIKE_SOURCE.test(path) ? 'source' : 'data';
}

function digestOf(path: string): string | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > LARGEST_DIGESTED) return undefined;
    return createHash('sha256').update(readFileSync(path)).digest('hex');
  } catch {
    return undefined;
  }
}
