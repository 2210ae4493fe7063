import { resolve } from 'node:path';
import type { FileOutcome, Problem } from '@testwire/events';
import { excludeNote } from '../find/exclude-note.js';
import type { Findings } from '../find/findings.js';
import { pathProblem } from '../find/path-problem.js';
import { runnerAdvice } from '../find/runner-advice.js';
import { slashPath } from '../find/slash-path.js';
import { straysAmong } from '../find/strays-among.js';
import { isNamedLikeTest } from '../find/test-names.js';
import type { HarnessOptions } from '../harness-options.js';

export const ONLY_HELPERS: Problem = {
  kind: 'other',
  message: 'no test ran: every file that was found is a helper',
};

/** Tells apart the files of a run that print no test: helpers, others' tests, and strays. */
export class TestlessFiles {
  readonly helpers: string[] = [];
  readonly #options: HarnessOptions & { directory: string };
  /** By absolute path, for the files that were found rather than named. */
  readonly #findings: ReadonlyMap<string, Findings>;
  readonly #failed: FileOutcome[] = [];

  constructor(
    options: HarnessOptions & { directory: string },
    findings: ReadonlyMap<string, Findings>,
  ) {
    this.#options = options;
    this.#findings = findings;
  }

  /** The one that says how to leave out the files that seem to be no tests, if there are any. */
  get notes(): string[] {
    const [first] = this.#failed;
    if (!first) return [];
    const { directory, exclude = [] } = this.#options;
    const nameOf = (file: string): string => slashPath(directory, resolve(directory, file));
    const testless = new Set([...this.helpers, ...this.#failed.map((it) => it.name)].map(nameOf));
    const allTests = this.#findingsOf(first.name)?.allTests ?? [];
    const others = allTests.filter((name) => !testless.has(name));
    const failed = this.#failed.map(({ name, exit }) => ({
      name: nameOf(name),
      hasCrashed: exit !== 0,
      isReferredTo: this.#isReferredTo(name),
    }));
    const strays = straysAmong(failed, others, directory);
    const tests = [...others, ...failed.map((it) => it.name).filter((it) => !strays.includes(it))];
    return strays.length > 0 && tests.length > 0 ? [excludeNote(strays, tests, exclude)] : [];
  }

  mayBeHelper(file: string): boolean {
    return !isNamedLikeTest(file) && this.#findingsOf(file) !== undefined;
  }

  /** Takes a file that has ended quietly for a helper, if it is one. */
  acceptsAsHelper(file: string): boolean {
    const isHelper = this.mayBeHelper(file) && this.#isReferredTo(file);
    if (isHelper) this.helpers.push(file);
    return isHelper;
  }

  /** What would keep `file` from printing a test, and then says more than its output does. */
  obstacleFor(file: string): Problem | undefined {
    const { directory, exec, debug } = this.#options;
    const reason = pathProblem(this.#pathOf(file));
    if (reason) return { kind: 'launch', message: `cannot run it: ${reason}` };
    // With `exec`, the runner may be what has started it. A debugger's address must not wait.
    const advice = exec === undefined && !debug ? runnerAdvice(file, directory) : undefined;
    return advice ? { kind: 'launch', message: advice } : undefined;
  }

  /** Takes note of a file that has failed by itself, without a test or a plan. */
  addFailure(outcome: FileOutcome): void {
    if (this.#findingsOf(outcome.name)) this.#failed.push(outcome);
  }

  #isReferredTo(file: string): boolean {
    return this.#findingsOf(file)?.isReferredTo(this.#pathOf(file)) === true;
  }

  #findingsOf(file: string): Findings | undefined {
    return this.#findings.get(this.#pathOf(file));
  }

  #pathOf(file: string): string {
    return resolve(this.#options.directory, file);
  }
}
