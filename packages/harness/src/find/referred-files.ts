import { existsSync } from 'node:fs';
import { basename, dirname, extname, resolve, sep } from 'node:path';
import { runnersOf } from '../launch/runners-of.js';
import type { Search } from './find-tests.js';
import { type Reference, referencesIn } from './references-in.js';
import { slashPath } from './slash-path.js';
import { isNamedLikeTest, isTestFolder } from './test-names.js';

/**
 * The files that settings and the tests of a search refer to, also by way of other files. Sources
 * are read only until the file that is asked for turns up.
 */
export class ReferredFiles {
  readonly #project: string;
  readonly #tests: Set<string>;
  /** By its last part, each path that can stand for a file. */
  readonly #spellings = new Map<string, { path: string; file: string }[]>();
  readonly #referred = new Set<string>();
  readonly #followed = new Set<string>();
  readonly #steps: Iterator<void>;

  constructor(project: string, search: Search, settings: readonly Reference[]) {
    this.#project = project;
    this.#tests = new Set(search.tests.map((name) => resolve(project, name)));
    for (const file of new Set(search.seen)) {
      for (const path of spellingsOf(file)) {
        const alike = this.#spellings.get(basename(path)) ?? [];
        this.#spellings.set(basename(path), alike);
        alike.push({ path, file });
      }
    }
    this.#steps = this.#search(search.named, settings);
  }

  /** Takes an absolute path. */
  has(file: string): boolean {
    while (!this.#referred.has(file)) if (this.#steps.next().done) return false;
    return true;
  }

  *#search(named: ReadonlySet<string>, settings: readonly Reference[]): Generator<void> {
    yield* this.#reach(settings.flatMap((reference) => this.#filesFor(reference, this.#project)));
    for (const test of this.#tests) {
      if (named.has(test) || isNamedLikeTest(test) || runnersOf(test).size > 0)
        yield* this.#follow(test);
    }
    // Of the rest, those that nothing refers to can only be tests. A mere circle vouches for nothing.
    const rest = [...this.#tests].filter((test) => !this.#followed.has(test));
    const used = new Set(rest.flatMap((test) => this.#usedBy(test)));
    for (const test of rest) if (!used.has(test)) yield* this.#follow(test);
  }

  *#follow(file: string): Generator<void> {
    if (this.#followed.has(file)) return;
    this.#followed.add(file);
    yield* this.#reach(this.#usedBy(file));
  }

  *#reach(files: readonly string[]): Generator<void> {
    for (const file of files) this.#referred.add(file);
    yield;
    for (const file of files) if (this.#isTestCode(file)) yield* this.#follow(file);
  }

  /** The sources that are under test are many, and load no helpers. */
  #isTestCode(file: string): boolean {
    return this.#tests.has(file) || slashPath(this.#project, file).split('/').some(isTestFolder);
  }

  #usedBy(file: string): string[] {
    const used = referencesIn(file).flatMap((it) => this.#filesFor(it, dirname(file)));
    return used.filter((other) => other !== file);
  }

  #filesFor({ path, mayBeTail }: Reference, folder: string): string[] {
    const alike = this.#spellings.get(
      basename(path.endsWith('.') || path.endsWith('/') ? resolve(folder, path) : path),
    );
    if (!alike) return [];
    const whole = [resolve(folder, path), resolve(this.#project, path)];
    const tail = `${sep}${path.replace(/^(?:\.{0,2}\/)+/, '').replaceAll('/', sep)}`;
    const isTail = mayBeTail && !whole.some((it) => existsSync(it));
    const meant = alike.filter((it) => (isTail ? it.path.endsWith(tail) : whole.includes(it.path)));
    return meant.map(({ file }) => file);
  }
}

/** An import may leave out the extension or `index`, and calls TypeScript by its compiled name. */
function spellingsOf(file: string): Set<string> {
  const bare = file.slice(0, file.length - extname(file).length);
  const compiled = file.replace(/\.([cm]?)tsx?$/, '.$1js');
  return new Set([file, bare, compiled, basename(bare) === 'index' ? dirname(file) : file]);
}
