import type { Location, Repository } from '@testwire/failure-view';
import type { FinishedFile, FinishedTest } from '@testwire/formatter';
import { type Cause, causeOf, causeOfProblems } from './cause.js';
import { LONGEST_NAME, legalText } from './xml.js';

/** The name of the case that stands for a file as a whole. */
const WHOLE_FILE = '(file)';

/** One `testcase`. Its name is legal in XML. */
export interface TestCase {
  name: string;
  durationMs?: number | undefined;
  /** By default, the file of its suite. */
  location?: Location | undefined;
  /** The message of a skip or a todo. */
  skipped?: string;
  failure?: Cause;
  /** Why earlier attempts failed. */
  earlier?: Cause[];
  output?: string[];
}

/** `file` is the path of the test's file. */
export function testCase(test: FinishedTest, file: string, repository: Repository): TestCase {
  const { path, outcome, failures, earlierFailures, durationMs, place, output } = test;
  // The path is cut apart from the name, so that a long one cannot push the name out.
  const around =
    path.length > 1 ? `${legalText(path.slice(0, -1).join(' › '), LONGEST_NAME)} › ` : '';
  const one: TestCase = { name: around + legalText(test.name, LONGEST_NAME), durationMs, output };
  if (failures[0])
    one.location =
      repository.locateFailure(file, place, failures[0].diagnostics.stack) ??
      repository.locate(file);
  else if (place) one.location = repository.locate(file, place);
  if (outcome === 'failed') one.failure = causeOf(failures, test, one.location);
  else if (outcome !== 'passed') one.skipped = skipMessage(outcome, test.reason);
  if (earlierFailures) one.earlier = earlierFailures.map((failure) => causeOf([failure], test));
  return one;
}

/** The case for what no test tells, if any: a crash, a plan error, a skip of all, earlier attempts. */
export function wholeFileCase(
  file: FinishedFile,
  earlier: Cause[],
  repository: Repository,
): TestCase | undefined {
  const { ok, problems, skip, path = file.name } = file;
  if (!ok && problems.length > 0) {
    const location =
      repository.locateFailure(path, undefined, file.stderr.join('\n')) ?? repository.locate(path);
    const failure = causeOfProblems(file, location);
    return { name: WHOLE_FILE, location, failure, earlier };
  }
  if (skip !== undefined)
    return { name: WHOLE_FILE, skipped: skipMessage('skipped', skip), earlier };
  return ok && earlier.length > 0 ? { name: WHOLE_FILE, earlier } : undefined;
}

function skipMessage(kind: 'todo' | 'skipped', reason: string | undefined): string {
  const text = typeof reason === 'string' ? reason.trim() : '';
  if (kind === 'skipped') return text || kind;
  return text ? `todo: ${text}` : kind;
}
