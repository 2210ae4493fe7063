import { abridge, type FileOutcome, type FinishedTest } from '@testwire/formatter';
import type { Cause } from './cause.js';
import { LONGEST_NAME, LONGEST_TEXT } from './xml.js';

/** What failed in the earlier runs of a file. Each test takes its share, and the file the rest. */
export class EarlierAttempts {
  readonly #attempts: { failures: string[]; problems: string[] }[];

  constructor({ attempts }: FileOutcome) {
    this.#attempts = attempts.map(({ failures, problems }) => ({
      failures,
      problems: problems.map(({ message }) => message),
    }));
  }

  takeOwn({ path, isUnnamed, standsFor }: FinishedTest): Cause[] {
    const name = path.join(' > ');
    const isOwn = (failure: string): boolean =>
      failure === name ||
      // A long name is listed by its start, a test without one with its place after it.
      (failure.endsWith('…') &&
        name.length > LONGEST_NAME &&
        name.startsWith(failure.slice(0, -1))) ||
      (isUnnamed === true && failure.startsWith(`${name} (`)) ||
      // An error of a subtest is listed as a test inside it.
      (standsFor === 'subtest' && failure.startsWith(`${name} > `));
    return this.#attempts.flatMap((attempt) => {
      const own = attempt.failures.filter(isOwn);
      if (own.length > 0) attempt.failures = attempt.failures.filter((it) => !isOwn(it));
      return causesOf(own);
    });
  }

  rest(): Cause[] {
    return this.#attempts.flatMap(({ failures, problems }) => causesOf([...failures, ...problems]));
  }
}

function causesOf(reasons: string[]): Cause[] {
  const [message] = reasons;
  return message === undefined
    ? []
    : [{ type: 'attempt', message, text: abridge(reasons.join('\n'), LONGEST_TEXT) }];
}
