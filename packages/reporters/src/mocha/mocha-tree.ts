import type { ResultEvent } from '@testwire/events';
import { Group } from '../core/group.js';
import { problemOf } from '../core/problem.js';
import type { ProcessRun } from '../core/process-run.js';
import { type Test, testResult } from '../core/test-result.js';
import type { MochaRunnable, MochaSuite } from './mocha-types.js';

interface Placed extends Pick<Test, 'earlierErrors'> {
  group: Group;
  index: number;
  file: string;
}

/**
 * Sorts mocha's one tree into files. Mocha runs the tests outside any suite first, whatever their
 * file, so a file is held until no suite of it is still to come.
 */
export class MochaTree {
  readonly #run: ProcessRun;
  readonly #files = new Map<string, Group>();
  /** The open suites, outermost first. */
  readonly #suites: Group[] = [];
  /** A top-level suite whose file is not known yet: with `--parallel`, only its tests tell. */
  #unplaced: Group | undefined;
  /** Where each test's result is, since a test that has passed can still fail. */
  readonly #results = new Map<unknown, Placed>();
  /** The failed attempts at the test that mocha is about to try again. */
  readonly #attempts: { test: MochaRunnable; error: unknown }[] = [];
  /** For each file, its last top-level suite. */
  #lastSuites = new Map<string | undefined, MochaSuite>();
  /** The files whose last suite has ended. They wait for the next, in case of a late failure. */
  readonly #spent: string[] = [];

  constructor(run: ProcessRun) {
    this.#run = run;
  }

  startSuite(suite: MochaSuite): void {
    if (suite.root) {
      this.#lastSuites = new Map(suite.suites?.map((child) => [child.file, child]));
      return;
    }
    const group = new Group(suite.title);
    const parent = this.#suites.at(-1);
    if (parent) parent.entries.push(group);
    else {
      // To post a file, the run would have to change the directory under the feet of the tests.
      if (!this.#run.hasLeftDirectory)
        for (const file of this.#spent.splice(0)) this.#closeFile(file);
      this.#unplaced = group;
    }
    this.#suites.push(group);
    this.enter(suite);
  }

  endSuite(suite: MochaSuite): void {
    this.abandonRetry();
    if (suite.root) this.closeAll();
    else this.#suites.pop();
    if (suite.file && this.#lastSuites.get(suite.file) === suite) this.#spent.push(suite.file);
    this.#run.outputGroup = this.#suites.at(-1);
  }

  /** Returns the group that a suite, a test or a hook belongs in, and sends output there. */
  enter({ file }: { file?: string | undefined }): Group | undefined {
    if (file && this.#unplaced) {
      this.#fileAt(file).entries.push(this.#unplaced);
      this.#unplaced = undefined;
    }
    this.#run.outputGroup = this.#suites.at(-1) ?? (file ? this.#fileAt(file) : undefined);
    return this.#run.outputGroup;
  }

  addTest(test: MochaRunnable, outcome: Pick<Test, 'pass' | 'skip' | 'errors'>): void {
    // A suite that a program built has no file.
    const file = test.file ?? process.argv[1] ?? 'mocha';
    const key = test.__mocha_id__ ?? test;
    const earlier = this.#results.get(key);
    const earlierErrors =
      earlier?.earlierErrors ?? this.#attempts.splice(0).map(({ error }) => [error]);
    const result = testResult({
      name: test.title,
      ...outcome,
      durationMs: test.duration,
      location: { file, line: 0, column: 0 },
      retries: test.currentRetry?.(),
      earlierErrors,
    });

    if (!earlier) {
      const group = this.enter({ file }) as Group;
      const index = group.entries.push(result) - 1;
      this.#results.set(key, { group, index, file, earlierErrors });
    } else if (!this.#files.has(earlier.file)) {
      this.#run.fail(problemOf(`"${test.title}" failed after it had ended`, outcome.errors?.[0]));
    } else if ((earlier.group.entries[earlier.index] as ResultEvent).pass) {
      earlier.group.entries[earlier.index] = result;
    } else {
      earlier.group.problems.push(problemOf(`"${test.title}" failed again`, outcome.errors?.[0]));
    }
  }

  addRetry(test: MochaRunnable, error: unknown): void {
    this.#attempts.push({ test, error });
  }

  /** Fails a test whose next attempt will not come, as after a failing hook. Mocha forgets it. */
  abandonRetry(): void {
    const last = this.#attempts.pop();
    if (last) this.addTest(last.test, { pass: false, errors: [last.error] });
  }

  /** For a hook that failed, or an exception outside any test. */
  addProblem(runnable: MochaRunnable, error: unknown): void {
    if (runnable.type === 'hook') this.abandonRetry();
    const problem = problemOf(runnable.title, error);
    const group = this.enter(runnable);
    if (group && !this.#unplaced) group.problems.push(problem);
    else this.#run.fail(problem);
  }

  closeAll(): void {
    for (const file of this.#files.keys()) this.#closeFile(file);
  }

  #fileAt(path: string): Group {
    const file = this.#files.get(path) ?? this.#run.openFile(path);
    this.#files.set(path, file);
    return file;
  }

  #closeFile(path: string): void {
    const file = this.#files.get(path);
    this.#files.delete(path);
    if (file) this.#run.closeFile(file);
  }
}
