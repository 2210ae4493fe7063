import { existsSync, statSync } from 'node:fs';
import { isAbsolute, resolve, sep } from 'node:path';
import { TestwireError } from '@testwire/events';
import { load } from '../load.js';
import { isSpec, testsOfFolder, testsOfProject } from './choose-tests.js';
import { filesUnder, LEFT_OUT, onceEach } from './files-under.js';
import { gitIgnored, type IsIgnored } from './git-ignored.js';
import { excludedBy } from './ignore-rules.js';
import { pathProblem } from './path-problem.js';
import { slashPath } from './slash-path.js';

const MOST_NAMED = 10;

/** What a search for tests has come upon. */
export interface Search {
  /** Each once, and a file under the name it was given. */
  tests: string[];
  /** The absolute paths of the tests that were given as files. */
  named: Set<string>;
  /** The absolute paths of all the files that it has passed, tests or not. */
  seen: string[];
}

/**
 * Looks for the test programs that files, folders and globs stand for; with none, for those of the
 * project. Throws if a path yields nothing.
 */
export function findTests(
  paths: readonly string[],
  directory: string,
  exclude: readonly string[],
): Search {
  const finder = new Finder(directory, exclude);
  const tests = paths.length === 0 ? finder.inProject() : finder.atPaths(paths);
  return { tests, named: finder.named, seen: finder.seen.flat() };
}

class Finder {
  readonly named = new Set<string>();
  readonly seen: string[][] = [];
  readonly #project: string;
  readonly #isExcluded: IsIgnored;

  constructor(project: string, exclude: readonly string[]) {
    this.#project = project;
    this.#isExcluded = excludedBy(exclude, project);
  }

  inProject(): string[] {
    const found = onceEach(testsOfProject(this.#project, this.#filesUnder(this.#project)));
    const nothing = `Found no tests in ${this.#project}: no *.test.* file, and no program under test/ or t/. Name the files or folders to run.`;
    return this.#namesOf(found, '.', nothing);
  }

  atPaths(paths: readonly string[]): string[] {
    const names = new Map<string, string>();
    for (const name of paths.flatMap((path) => this.#atPath(path))) {
      const path = resolve(this.#project, name);
      if (!names.has(path)) names.set(path, name);
    }
    return [...names.values()];
  }

  #atPath(given: string): string[] {
    const path = resolve(this.#project, given);
    if (given === '' || !existsSync(path)) return this.#matching(given);
    if (statSync(path).isDirectory())
      return this.#namesOf(this.#inFolder(path), given, `Found no test program in ${given}.`);
    this.named.add(path);
    return [given];
  }

  #inFolder(folder: string): string[] {
    return onceEach(testsOfFolder(folder, this.#filesUnder(folder), this.#project));
  }

  #matching(pattern: string): string[] {
    const { globSync, isDynamicPattern } = load('tinyglobby') as typeof import('tinyglobby');
    if (pattern === '' || !isDynamicPattern(pattern)) {
      const reason = pathProblem(resolve(this.#project, pattern)) ?? 'no such file or folder';
      throw new TestwireError('NO_TESTS', `Cannot run "${pattern}": ${reason}.`);
    }
    const unnamed = LEFT_OUT.filter((name) => !pattern.split('/').includes(name));
    const matches = globSync(pattern, {
      cwd: this.#project,
      absolute: true,
      expandDirectories: false,
      ignore: unnamed.map((name) => `**/${name}/**`),
    });
    const shortestFirst = matches.sort().sort((a, b) => a.length - b.length);
    const found = onceEach(shortestFirst).filter((path) => !this.#isExcluded(path, false));
    this.seen.push(found.map((path) => resolve(path)));
    return this.#namesOf(found, pattern, `No file matches ${pattern}.`);
  }

  #filesUnder(folder: string): string[] {
    const isIgnored = gitIgnored(folder, this.#project);
    const files = filesUnder(folder, (...it) => isIgnored(...it) || this.#isExcluded(...it));
    this.seen.push(files);
    return files;
  }

  #namesOf(found: string[], given: string, nothing: string): string[] {
    if (found.length === 0) throw new TestwireError('NO_TESTS', nothing + this.#passedOver());
    const nameOf = (path: string): string =>
      isAbsolute(given) ? path.replaceAll(sep, '/') : slashPath(this.#project, path);
    return found.map(nameOf).sort();
  }

  /** Names the files of the latest path that look like tests, if there are any. */
  #passedOver(): string {
    const specs = this.seen.at(-1)?.filter((path) => isSpec(this.#project, path)) ?? [];
    if (specs.length === 0) return '';
    const names = specs.map((path) => slashPath(this.#project, path)).sort();
    const rest = names.length > MOST_NAMED ? [`… ${names.length - MOST_NAMED} more`] : [];
    const heading =
      'These run only if you name them, or if they import testwire and no other runner:';
    return `\n${[heading, ...names.slice(0, MOST_NAMED), ...rest].join('\n  ')}`;
  }
}
