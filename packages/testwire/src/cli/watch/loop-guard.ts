import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import type { Change } from './file-watcher.js';

const LOOKS_WRITTEN = /\.(?:log|pid|tmp)$|^(?:coverage|cover_db|\.nyc_output)[\\/]/;
const LOOKS_LIKE_SOURCE = /\.(?:[cm]?[jt]sx?|p[lmy]|t|sh|bash|bats|rb|go|rs|[ch](?:pp)?|lua|php)$/;
/** In how many runs of one chain a file must change to be taken for their output. */
const STRIKES = { written: 1, data: 3, source: 5 };
/** So long after we print, the text may still be on its way to a file, as through `tee`. */
const ECHO_MS = 100;
const LARGEST_DIGESTED = 1_000_000;

/**
 * Keeps what the tests write from starting them without end. The system does not say who wrote a
 * file, so a change during a run counts as an edit, until the same change has come with too many
 * runs that each started the next.
 */
export class LoopGuard {
  /** For a path, or for a class of files that come and go, the runs in which it changed. */
  readonly #strikes = new Map<string, Set<number>>();
  readonly #outputs = new Set<string>();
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
  classify(change: Change, isLoaded: boolean, printedAt: number): 'edit' | 'output' | 'same' {
    const { path, kind, at } = change;
    const nature = natureOf(path, isLoaded);
    const { number, endedAt } = this.#run;
    const isEcho = at > endedAt;
    if (isEcho && (nature === 'source' || at > printedAt + ECHO_MS)) {
      this.#outputs.delete(path);
      this.#digests.delete(path);
      return 'edit';
    }
    if (this.#isUnaltered(path)) return 'same';

    const limit = isEcho && nature === 'data' ? STRIKES.source : STRIKES[nature];
    // Files with a new name each time can only be counted together.
    const keys = kind === 'modified' ? [path] : [path, `${kind} ${nature}`];
    for (const key of keys) {
      const runs = (this.#strikes.get(key) ?? new Set()).add(number);
      // That a run brought the file about speaks against it a second time.
      if (kind === 'created' && key === path) runs.add(-number);
      this.#strikes.set(key, runs);
      if (runs.size >= limit) this.#outputs.add(key);
    }
    if (keys.some((key) => this.#outputs.has(key))) return 'output';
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
