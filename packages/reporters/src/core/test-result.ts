import { type Directive, ResultEvent, type Trace } from '@testwire/events';
import { failureOf } from './failure.js';

/** One test, as any runner could describe it. */
export interface Test {
  name: string;
  pass: boolean;
  skip?: Directive;
  todo?: Directive;
  errors?: readonly unknown[] | undefined;
  durationMs?: number | undefined;
  /** Where the test is declared. A failure names the place of its error instead, if it has one. */
  location?: Trace | undefined;
  retries?: number | undefined;
  /** The errors of each attempt before the last. */
  earlierErrors?: readonly (readonly unknown[])[] | undefined;
}

/** A test that is meant to fail, and does, is what TAP calls a todo. */
export const EXPECTED_FAILURE: Pick<Test, 'pass' | 'todo'> = {
  pass: false,
  todo: 'expected to fail',
};

/** The reason for skipping a test or a file that a bail-out has kept from running, or cut short. */
export const NOT_REACHED = 'the run was stopped';

export function testResult(given: Test): ResultEvent {
  const { errors = [], earlierErrors = [], location, retries, ...test } = given;
  const failure = errors.length > 0 ? failureOf(errors) : undefined;
  const earlierFailures = earlierErrors.map((attempt) => failureOf(attempt).diagnostics);
  const retried = retries && { retries, ...(earlierFailures.length > 0 && { earlierFailures }) };
  return new ResultEvent({
    ...test,
    diagnostics: retried ? { ...failure?.diagnostics, ...retried } : failure?.diagnostics,
    trace: failure?.trace ?? location,
  });
}
