import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { LoadRecord } from './load-recorder.js';
import type { Verdict } from './observed-harness.js';

/** What is known of one test file from its runs so far. */
export class WatchedTest {
  readonly name: string;
  /** It has not run since something that concerns it changed. */
  isStale = true;
  hasTests = false;
  hasCrashed = false;
  /** It fails for want of tests, and would pass as a helper if some test referred to it. */
  mayBeHelper = false;
  /** Whether it may depend on code beyond `paths`. */
  isOpaque = true;
  readonly #own: readonly string[];
  #loaded = new Set<string>();
  /** The name pattern under which it failed, where '' stands for none. */
  #failedUnder: string | undefined;

  constructor(name: string) {
    this.name = name;
    this.#own = [resolve(name), realPathOf(name)];
  }

  get isFailing(): boolean {
    return this.#failedUnder !== undefined;
  }

  /** Itself, and the modules that it is known to load. */
  get paths(): string[] {
    return [...this.#own, ...this.#loaded];
  }

  is(path: string): boolean {
    return this.#own.includes(path);
  }

  uses(path: string): boolean {
    return this.is(path) || this.#loaded.has(path);
  }

  /** `grep` is the name pattern of the run, or ''. */
  record({ ok, hasTests, exit }: Verdict, loads: LoadRecord | undefined, grep: string): void {
    this.isStale = false;
    this.hasTests ||= hasTests;
    this.mayBeHelper = !ok && !this.hasTests && exit === 0;
    this.hasCrashed = !ok && (loads?.crashed ?? false);
    this.isOpaque = !loads || loads.delegated || this.hasCrashed;
    // A failure or a filter may have kept it from a module that it otherwise loads.
    const isWhole = ok && grep === '' && loads !== undefined;
    this.#loaded = new Set([...(isWhole ? [] : this.#loaded), ...(loads?.files ?? [])]);
    // A pass under another pattern may have left out the test that fails.
    if (!ok) this.#failedUnder = (this.#failedUnder ?? grep) === grep ? grep : '';
    else if (grep === '' || grep === this.#failedUnder) this.#failedUnder = undefined;
  }
}

function realPathOf(name: string): string {
  try {
    return realpathSync(name);
  } catch {
    return resolve(name);
  }
}
