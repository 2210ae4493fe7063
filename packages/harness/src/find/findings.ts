import { resolve } from 'node:path';
import type { HarnessOptions } from '../harness-options.js';
import { isProject } from './choose-tests.js';
import { findTests, type Search } from './find-tests.js';
import { excludedBy } from './ignore-rules.js';
import { referencesInSettings } from './references-in-settings.js';
import { ReferredFiles } from './referred-files.js';
import { slashPath } from './slash-path.js';

/** What a search says of its tests. All that takes reading a file waits until it is asked. */
export class Findings {
  readonly #search: Search;
  readonly #options: HarnessOptions & { directory: string };
  #referred: ReferredFiles | undefined;
  #referredInProject: ReferredFiles | undefined;
  #projectSearch: Search | undefined;

  constructor(search: Search, options: HarnessOptions & { directory: string }) {
    this.#search = search;
    this.#options = options;
  }

  /** Those of the search and of the project, as paths from there, without what is excluded. */
  get allTests(): string[] {
    const { directory, exclude = [] } = this.#options;
    const isExcluded = excludedBy(exclude, directory);
    const paths = this.#wider.tests.map((name) => resolve(directory, name));
    return paths.filter((it) => !isExcluded(it, false)).map((it) => slashPath(directory, it));
  }

  /** By a setting or another test, even one that this run leaves out. Takes an absolute path. */
  isReferredTo(path: string): boolean {
    this.#referred ??= this.#referredIn(this.#search);
    if (this.#referred.has(path)) return true;
    this.#referredInProject ??= this.#referredIn(this.#wider);
    return this.#referredInProject.has(path);
  }

  #referredIn(search: Search): ReferredFiles {
    const { directory } = this.#options;
    return new ReferredFiles(directory, search, referencesInSettings(directory, this.#options));
  }

  get #wider(): Search {
    this.#projectSearch ??= this.#widen();
    return this.#projectSearch;
  }

  #widen(): Search {
    const { directory, defaultPaths = [] } = this.#options;
    const { tests, named, seen } = this.#search;
    try {
      // Any other folder, such as a home, may take long to search.
      if (!isProject(directory)) return this.#search;
      const project = findTests(defaultPaths, directory, []);
      return { tests: [...tests, ...project.tests], named, seen: [...seen, ...project.seen] };
    } catch {
      // The project has no tests but those that were asked for, or a folder that cannot be read.
      return this.#search;
    }
  }
}
