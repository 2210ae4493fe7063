import type { Diagnostics, FileOutcome, Problem, RunDescription, Trace } from '@testwire/events';

/** A failure inside a todo or a skipped subtest has the outcome of that subtest. */
export type TestOutcome = 'passed' | 'failed' | 'todo' | 'skipped';

export interface TestCounts {
  passed: number;
  failed: number;
  todo: number;
  skipped: number;
}

export interface FileCounts {
  passed: number;
  failed: number;
  /** Passed, but only on a retry. */
  flaky: number;
  skipped: number;
}

/** One reason why a test has failed. */
export interface Failure {
  /** Its producer's message and the compared values, as plain text. It is never empty. */
  readonly message: string;
  /** A copy of all that its producer gave, taken when it failed. */
  diagnostics: Diagnostics;
  /** Where it failed, if its producer says. The first failure has the place of its test. */
  place: Trace | undefined;
}

/**
 * An innermost test, or a subtest with an outcome that no test inside explains. An error such as a
 * throw or a timeout is a failure of the subtest around it, whose name it leaves alone.
 */
export interface FinishedTest {
  /** The name of its file. */
  file: string;
  /** The subtests and headings around it, outermost first, and then its `name`. */
  path: string[];
  /** `test 3`, if it has none. */
  name: string;
  /** Its `name` is only its number, so a reader is better served by its place. */
  isUnnamed?: boolean | undefined;
  /** What it is, if no single result: a subtest, or the errors of a file outside any test. */
  standsFor?: 'subtest' | 'file' | undefined;
  outcome: TestOutcome;
  /** The literal outcome, before a todo or a skip excuses it. */
  pass: boolean;
  /** Why it is a todo or is skipped. It may be empty. */
  reason: string | undefined;
  durationMs: number | undefined;
  /** Tools find the place of a passing test only for a formatter that sets `wantsTrace`. */
  place: Trace | undefined;
  /** At least one if the outcome is `failed`, and otherwise none. */
  failures: Failure[];
  /** Why the earlier attempts at it failed, in order, if its runner retried it. */
  earlierFailures?: Failure[] | undefined;
  /** The comments and the standard output that came with it. The middle of long output is cut. */
  output: string[];
}

/**
 * A file that has ended. If it has failed, it has a failed test or a problem. An exit code that only
 * reports its failed tests is no problem.
 */
export interface FinishedFile extends FileOutcome {
  outcome: keyof FileCounts;
  counts: TestCounts;
  /** The comments and the standard output after its last test, which may explain a crash. */
  output: string[];
  /** Pipes lose its order against the tests, so it belongs to the file as a whole. */
  stderr: string[];
  /** What it logged as a warning or worse, except about a failure. */
  loggedWarnings: string[];
}

export interface RunOutcome extends RunDescription {
  /** The verdict. */
  ok: boolean;
  /** What went wrong outside every file, such as an interruption or a missing shard. */
  problems: Problem[];
  durationMs: number;
}

/** A run that has ended. If it has failed, it has a failed file or a problem. */
export interface FinishedRun extends RunOutcome {
  counts: TestCounts;
  fileCounts: FileCounts;
}
