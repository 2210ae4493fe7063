import type { ProblemKind, ReadonlyHistory, RunState } from '@testwire/events';

/** The counts of one level, including what no event stands for: `bump`, and a handler's error. */
export interface Tally {
  tests: number;
  /** The tests that do not fail the run. */
  passed: number;
  /** Failing tests, and failures that are no test. */
  failures: number;
  /** The reasons for the failures that have no event. */
  problems: string[];
  /** The kind of each of those problems, unless all are `other`. */
  kinds?: ProblemKind[] | undefined;
}

/** A damaged count must not keep the reader busy. The plan then goes unmet, so the level fails. */
const MOST_TESTS = 1_000_000;

export function tallyOf(history: ReadonlyHistory): Tally {
  const problems = history.problems.filter(({ event }) => !event);
  const kinds = problems.map(({ kind }) => kind);
  return {
    tests: history.resultCount,
    passed: history.passCount,
    failures: history.failCount,
    problems: problems.map(({ message }) => message),
    ...(kinds.some((kind) => kind !== 'other') && { kinds }),
  };
}

/** Counts in `history` whatever `tally` has and it lacks, so nothing is ever counted twice. */
export function catchUp(history: ReadonlyHistory & RunState, tally: Tally): void {
  const tests = Math.min(tally.tests, history.resultCount + MOST_TESTS);
  while (history.resultCount < tests) history.bump(history.passCount < tally.passed);

  const known = new Set(history.problems.map(({ message }) => message));
  for (const [at, problem] of tally.problems.entries()) {
    if (history.failCount < tally.failures && !known.has(problem))
      history.bumpFail(problem, tally.kinds?.[at] ?? 'other');
  }
  if (history.failCount === 0 && tally.failures > 0) history.bumpFail();
}

export function isTally(value: unknown): value is Tally {
  const { tests, passed, failures, problems }: Partial<Tally> = Object(value);
  return (
    [tests, passed, failures].every(Number.isInteger) &&
    Array.isArray(problems) &&
    problems.every((problem) => typeof problem === 'string')
  );
}
