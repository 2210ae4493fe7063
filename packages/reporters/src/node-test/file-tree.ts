import { fileURLToPath } from 'node:url';
import { CommentEvent, exitProblem, type Trace } from '@testwire/events';
import { Group } from '../core/group.js';
import { problemOf } from '../core/problem.js';
import { EXPECTED_FAILURE, testResult } from '../core/test-result.js';
import type { NodeTestData, NodeTestError } from './node-types.js';

/** The failures whose `cause` is what the user's code threw. */
const WRAPPERS = ['testCodeFailure', 'hookFailed', 'uncaughtException', 'unhandledRejection'];
/** How Node tells of an exception that came when its test was over. */
const LATE_ERROR = /^(?:Error|Warning): .* generated asynchronous activity after the test ended/s;

/** The tests of one file. Node reports them in order, each start before those of its subtests. */
export class FileTree {
  readonly file: Group;
  /** The tests that have started and not ended, outermost first. */
  readonly #open: Group[] = [];

  constructor(file: Group) {
    this.file = file;
  }

  start({ name = '' }: NodeTestData): void {
    const group = new Group(name);
    this.#innermost.entries.push(group);
    this.#open.push(group);
  }

  end(pass: boolean, data: NodeTestData): void {
    const { name = '', nesting = 0, skip, todo, details } = data;
    const { error, duration_ms: durationMs, type } = details ?? {};
    const errors = error && error.failureType !== 'subtestsFailed' ? [thrownIn(error)] : [];
    const group = this.#open[nesting];
    // A hook outside any suite fails without having started.
    if (!group) {
      this.file.problems.push(...errors.map((it) => problemOf('a hook failed', it)));
      return;
    }
    this.#abandonFrom(nesting + 1);
    this.#open.pop();

    const location = locationOf(data);
    if (type === 'suite' || group.entries.length > 0) {
      const context = error?.failureType === 'hookFailed' ? 'a hook failed' : 'it failed';
      group.problems.push(...errors.map((it) => problemOf(context, it)));
      Object.assign(group, { skip, todo, durationMs, location, hasFailed: !pass });
    } else {
      const test = { name, pass, skip, todo, errors, durationMs, location };
      const isExpected = pass && data.expectFailure !== undefined;
      const { entries } = this.#innermost;
      entries[entries.lastIndexOf(group)] = testResult(
        isExpected ? { ...test, ...EXPECTED_FAILURE } : test,
      );
    }
  }

  comment(message: string): void {
    if (LATE_ERROR.test(message)) this.file.problems.push({ kind: 'error', message });
    else this.#innermost.entries.push(new CommentEvent({ message }));
  }

  /** Records how the file's process ended. */
  exit({ details }: NodeTestData): void {
    const { error, duration_ms } = details ?? {};
    const { outcome, problems } = this.file;
    outcome.exit = error ? (error.exitCode ?? undefined) : 0;
    outcome.signal = error?.signal ?? undefined;
    // Node queues all files at once, and tells of a process only when it has ended.
    outcome.startedAt = Math.round(Date.now() - (duration_ms ?? 0));
    this.file.durationMs = duration_ms;
    if (!error || error.failureType === 'subtestsFailed') return;
    problems.push(exitProblem(outcome)[0] ?? { kind: 'error', message: String(error.message) });
  }

  finish(): Group {
    this.#abandonFrom(0);
    return this.file;
  }

  #abandonFrom(nesting: number): void {
    for (const group of this.#open.splice(nesting))
      group.problems.push({ kind: 'unfinished', message: 'it did not finish' });
  }

  get #innermost(): Group {
    return this.#open.at(-1) ?? this.file;
  }
}

function thrownIn(error: NodeTestError): unknown {
  return WRAPPERS.includes(error.failureType ?? '') && 'cause' in error
    ? error.cause
    : { message: error.message };
}

function locationOf({ file, line = 0, column = 0 }: NodeTestData): Trace | undefined {
  return file === undefined ? undefined : { file: pathOf(file), line, column };
}

/** A source map may turn a path into a URL. */
export function pathOf(file: string): string {
  return file.startsWith('file://') ? fileURLToPath(file) : file;
}
