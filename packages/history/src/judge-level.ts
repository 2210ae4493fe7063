import type { Problem, ReadonlyHistory, ResultEvent } from '@testwire/events';

/** What is known of a level besides its own events. */
export interface LevelClaims {
  /** The result that its producer gave it. */
  reported?: ResultEvent | undefined;
  /** What went wrong around it, such as an exit code or a failing hook. */
  problems?: readonly Problem[] | undefined;
}

export interface Verdict {
  /** The literal outcome, before a todo or a skip excuses it. */
  pass: boolean;
  skip: string | undefined;
  /** Why it does not pass, apart from failing tests: those of the claims, then its own. */
  problems: Problem[];
}

const NEVER_ENDED: Problem = { kind: 'unfinished', message: 'the subtest never ended' };

/**
 * The verdict on a subtest or a file that is closing. A reported result can fail a level that would
 * have passed, and can stand in for its end, but never passes one that has failed.
 */
export function judgeLevel(history: ReadonlyHistory, claims: LevelClaims = {}): Verdict {
  const { reported, problems = [] } = claims;
  const isSound = reported ? history.canSucceed : history.testWasSuccessful;
  const pass = isSound && problems.length === 0 && (reported?.pass ?? true);
  return {
    pass,
    skip: reported?.skip ?? (pass ? history.plan?.skip : undefined),
    problems: isSound
      ? [...problems]
      : [...problems, ...history.problems, ...(history.testEnd || reported ? [] : [NEVER_ENDED])],
  };
}
