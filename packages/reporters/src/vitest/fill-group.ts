import { CommentEvent, type ResultEvent, type Trace } from '@testwire/events';
import { Group } from '../core/group.js';
import { problemOf } from '../core/problem.js';
import { EXPECTED_FAILURE, NOT_REACHED, type Test, testResult } from '../core/test-result.js';
import { splitIntoAttempts } from './attempts.js';
import { errorFrom } from './error-from.js';
import type { VitestAnnotation, VitestLog, VitestParent, VitestTest } from './vitest-types.js';

interface Source {
  file: string;
  /** Hands over the console output of a module, a suite or a test. */
  takeLogs(id: string, hasFailed: boolean): VitestLog[];
  isCancelled: boolean;
}

/** Copies a module or a suite into `group`. */
export function fillGroup(group: Group, parent: VitestParent, source: Source): void {
  const addLogs = (id: string, state: string): void => {
    for (const { type, content } of source.takeLogs(id, state === 'failed')) {
      group.write(type, content.endsWith('\n') ? content : `${content}\n`);
    }
  };

  const state = parent.state();
  addLogs(parent.id, state);
  for (const child of parent.children) {
    const location = { file: source.file, line: 0, column: 0, ...child.location };
    if (child.type === 'test') {
      addLogs(child.id, child.result().state);
      group.entries.push(...(child.annotations?.() ?? []).map(commentOf));
      group.entries.push(resultOf(child, location, source));
    } else {
      const suite = new Group(child.name);
      suite.location = location;
      if (child.options.mode === 'todo') suite.todo = true;
      fillGroup(suite, child, source);
      group.entries.push(suite);
    }
  }
  for (const error of parent.errors()) {
    group.problems.push(problemOf('failed outside its tests', errorFrom(error)));
  }
  group.hasFailed = state === 'failed';
  if (isUnfinished(parent)) group.skip = NOT_REACHED;
  else group.skip = state === 'skipped' && !group.todo;
}

export function isUnfinished(parent: VitestParent): boolean {
  return ['pending', 'queued'].includes(parent.state());
}

export function hasTestsLeft({ children }: VitestParent): boolean {
  return [...children].some((child) =>
    child.type === 'test'
      ? child.result().state === 'pending' && child.options.mode !== 'todo'
      : hasTestsLeft(child),
  );
}

function commentOf({ type, message, attachment }: VitestAnnotation): CommentEvent {
  const attached = attachment ? ` (${attachment.path ?? 'with an attachment'})` : '';
  return new CommentEvent({ message: `${type}: ${message}${attached}` });
}

function resultOf(test: VitestTest, location: Trace, source: Source): ResultEvent {
  const { duration, retryCount } = test.diagnostic() ?? {};
  return testResult({
    name: test.name,
    ...outcomeOf(test, source),
    durationMs: duration,
    location,
    retries: retryCount,
  });
}

function outcomeOf(test: VitestTest, source: Source): Omit<Test, 'name'> {
  const { state, note } = test.result();
  const { mode, fails } = test.options;
  if (state === 'passed')
    return fails ? EXPECTED_FAILURE : { pass: true, earlierErrors: failedAttempts(test, 0) };
  if (state === 'failed') {
    const attempts = failedAttempts(test, 1);
    return { pass: false, errors: attempts.pop(), earlierErrors: attempts };
  }
  if (mode === 'todo') return { pass: false, todo: true };
  if (state === 'skipped') return { pass: true, skip: note ?? true };
  const hasStarted = test.task?.result?.state === 'run';
  if (source.isCancelled || !hasStarted) return { pass: true, skip: NOT_REACHED };
  return { pass: false, errors: [{ message: 'the test did not finish' }] };
}

/** The errors of each. `final` is 1 if the last attempt failed too. */
function failedAttempts(test: VitestTest, final: 0 | 1): unknown[][] {
  const errors = (test.result().errors ?? []).map((error) => errorFrom(error));
  return splitIntoAttempts(errors, (test.diagnostic()?.retryCount ?? 0) + final);
}
