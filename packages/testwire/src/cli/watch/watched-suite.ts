import { existsSync } from 'node:fs';
import { affectedTests } from './affected-tests.js';
import type { Change } from './file-watcher.js';
import type { ObservedHarness } from './observed-harness.js';
import { WatchedTest } from './watched-test.js';

/** The test files as they come and go, and which of them must run again. */
export class WatchedSuite {
  #tests = new Map<string, WatchedTest>();
  /** Those that the latest search has lost. */
  #gone: WatchedTest[] = [];
  readonly #everFound = new Set<string>();

  get tests(): WatchedTest[] {
    return [...this.#tests.values()];
  }

  /** The tests, and all that they are known to load. */
  get paths(): Set<string> {
    return new Set(this.tests.flatMap((test) => test.paths));
  }

  get isPassing(): boolean {
    return this.tests.every((test) => !test.isFailing && !test.isStale);
  }

  uses(path: string): boolean {
    return this.tests.some((test) => test.uses(path));
  }

  /** Looks for the tests anew. If that throws, those that still exist stay. */
  search(harness: ObservedHarness, paths: readonly string[]): void {
    // A shell has expanded `test/*.js` once and for all, and one of those files may be deleted.
    const left = paths.filter((path) => !this.#everFound.has(path) || existsSync(path));
    let names = [...this.#tests.keys()].filter((name) => existsSync(name));
    try {
      names = harness.find(left.length > 0 ? left : paths);
    } finally {
      this.#keep(names);
    }
  }

  #keep(names: readonly string[]): void {
    const tests = new Map(names.map((it) => [it, this.#tests.get(it) ?? new WatchedTest(it)]));
    this.#gone = this.tests.filter(({ name }) => !tests.has(name));
    this.#tests = tests;
    for (const name of names) this.#everFound.add(name);
  }

  markAffected(changes: readonly Change[]): void {
    const tests = [...this.tests, ...this.#gone.splice(0)];
    for (const change of changes) {
      const affected = affectedTests(change, tests);
      for (const test of affected) test.isStale = true;
      if (affected.length === tests.length) return;
    }
  }

  markStale(isChosen: (test: WatchedTest) => boolean = () => true): void {
    for (const test of this.tests) test.isStale ||= isChosen(test);
  }
}
