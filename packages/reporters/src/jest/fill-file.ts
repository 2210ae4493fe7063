import type { ResultEvent } from '@testwire/events';
import { problemOf } from '../core/failure.js';
import { Group, isGroup } from '../core/group.js';
import { EXPECTED_FAILURE, type Test, testResult } from '../core/test-result.js';
import type { JestFileResult, JestTestResult } from './jest-types.js';

const ERROR_METHODS = new Set(['error', 'warn', 'assert']);

export function fillFile(file: Group, result: JestFileResult): void {
  for (const { type, message } of result.console ?? []) {
    file.write(ERROR_METHODS.has(type) ? 'stderr' : 'stdout', `${message}\n`);
  }
  for (const test of result.testResults) {
    test.ancestorTitles.reduce(suiteIn, file).entries.push(resultOf(test, result.testFilePath));
  }
  if (result.testExecError) {
    const { message, stack } = result.testExecError;
    const error = message ? { message, stack } : errorFrom(stack ?? '');
    file.problems.push(problemOf('failed outside its tests', error));
  }
  file.project = result.displayName?.name;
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

function resultOf(test: JestTestResult, file: string): ResultEvent {
  return testResult({
    name: test.title,
    ...outcomeOf(test),
    errors: test.failureMessages.map((text, at) => errorFrom(text, test.failureDetails?.[at])),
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

/** `text` is the error's stack. On its way from a worker, `details` loses that and the message. */
function errorFrom(text: string, details?: unknown): object {
  const { matcherResult, actual, expected, operator } = Object(details);
  const message = text.replace(/\n\s+at .*[\d)>]$/gm, '').replace(/^Error: /, '');
  return { message, stack: text, matcherResult, actual, expected, operator };
}
