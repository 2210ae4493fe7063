import { abridge, type FileOutcome, type FinishedTest } from '@testwire/formatter';
import type { Cause } from './cause.js';
import { LONGEST_TEXT } from './xml.js';

/** What failed in the earlier runs of a file. Each test takes its share, and the file the rest. */
export class EarlierAttempts {
  readonly #attempts: { failures: string[]; problems: string[] }[];

  constructor({ attempts }: FileOutcome) {
    this.#attempts = attempts.map(({ failures, problems }) => ({
      failures,
      problems: problems.map(({ message }) => message),
    }));
  }

  takeOwn({ path, standsFor }: FinishedTest): Cause[] {
    const name = path.join(' > ');
    // An error of a subtest is listed as a test inside it.
    const isOwn = (failure: string): boolean =>
      failure === name || (standsFor === 'subtest' && failure.startsWith(`${name} > `));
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
