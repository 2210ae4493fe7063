import type { ResultEvent } from '@testwire/events';
import { Group, isGroup } from '../core/group.js';
import { problemOf } from '../core/problem.js';
import { EXPECTED_FAILURE, type Test, testResult } from '../core/test-result.js';
import { errorFrom } from './error-from.js';
import type { FailedAttempts } from './failed-attempts.js';
import type { JestFileResult, JestTestResult } from './jest-types.js';

const ERROR_METHODS = new Set(['error', 'warn', 'assert']);

export function fillFile(file: Group, result: JestFileResult, attempts: FailedAttempts): void {
  const path = result.testFilePath;
  for (const { type, message } of result.console ?? []) {
    file.write(ERROR_METHODS.has(type) ? 'stderr' : 'stdout', `${message}\n`);
  }
  for (const test of result.testResults) {
    const suite = test.ancestorTitles.reduce(suiteIn, file);
    suite.entries.push(resultOf(test, path, attempts.takeBefore(path, test)));
  }
  if (result.testExecError) {
    const { message, stack } = result.testExecError;
    const error = { ...errorFrom(stack ?? ''), ...(message && { message }) };
    file.problems.push(problemOf('failed outside its tests', error));
  }
  file.project ??= result.displayName?.name;
  file.hasFailed = result.numFailingTests > 0;
  file.outcome.startedAt = result.perfStats?.start || file.outcome.startedAt;
  file.durationMs = result.perfStats?.runtime;
}

/** Jest gives only the titles around a test, so neighbouring suites of one name become one. */
function suiteIn(parent: Group, name: string): Group {
  const last = parent.entries.at(-1);
  if (isGroup(last) && last.name === name) return last;
  const suite = new Group(name);
  parent.entries.push(suite);
  return suite;
}

function resultOf(test: JestTestResult, file: string, earlier: JestTestResult[]): ResultEvent {
  return testResult({
    name: test.title,
    ...outcomeOf(test),
    errors: errorsOf(test),
    earlierErrors: earlier.map(errorsOf),
    durationMs: test.duration ?? undefined,
    location: { file, line: 0, column: 0, ...test.location },
    retries: Math.max(0, (test.invocations ?? 0) - 1),
  });
}

function outcomeOf({ status, failing }: JestTestResult): Pick<Test, 'pass' | 'skip' | 'todo'> {
  if (status === 'passed') return failing ? EXPECTED_FAILURE : { pass: true };
  if (status === 'todo') return { pass: false, todo: true };
  if (['pending', 'skipped', 'disabled'].includes(status)) return { pass: true, skip: true };
  return { pass: false };
}

function errorsOf({ failureMessages, failureDetails }: JestTestResult): object[] {
  return failureMessages.map((text, at) => errorFrom(text, failureDetails?.[at]));
}
