// What the formatter writes into a page, and its script reads. Every text is fit to show as it is.
import type { Explanation } from '@testwire/failure-view';
import type { FileCounts, TestCounts, TestOutcome } from '@testwire/formatter';

/**
 * The ids of the elements that hold the data, and what is on each of their lines. A long block starts
 * with packs: lines that each hold many others, as gzip in Base64.
 */
export interface Blocks {
  'run-data': RunData;
  'file-data': FileEntry;
  'test-data': TestRow;
  /** The subtests that hold tests, in the order in which they ended. */
  'group-data': GroupTime;
  /** Only those on show are parsed. */
  'detail-data': TestDetails;
}

export interface RunData {
  ok: boolean;
  counts: TestCounts;
  fileCounts: FileCounts;
  problems: string[];
  notes: string[];
  startedAt?: number | undefined;
  durationMs?: number | undefined;
  /** As in `2/3`. */
  shard?: string | undefined;
}

/** One run of a file: its last, or an earlier one that failed. */
export interface AttemptData {
  problems: string[];
  startedAt?: number | undefined;
  durationMs?: number | undefined;
}

export interface FileData extends AttemptData {
  name: string;
  project?: string | undefined;
  outcome: keyof FileCounts;
  counts: TestCounts;
  skip?: string | undefined;
  warnings: string[];
  loggedWarnings: string[];
  output: string[];
  stderr: string[];
  attempts: (AttemptData & { failures: string[] })[];
  rerun?: string | undefined;
  job?: number | undefined;
  /** As in `2/3`. */
  shard?: string | undefined;
}

/** The tests and the groups of a file follow those of the one before, up to these lines. */
export interface FileEntry {
  file: FileData;
  testsEnd: number;
  groupsEnd: number;
}

export type GroupTime = [name: string, durationMs: number | null];

/**
 * A tuple, since a page may hold a million. Its path is the first `sharedSteps` of the groups around
 * the test before it, and then `steps`. A `flaky` test has passed after an earlier failure.
 */
export type TestRow = [
  outcome: TestOutcome | 'flaky',
  sharedSteps: number,
  steps: string[],
  durationMs: number | null,
  detailsLine?: number,
  headline?: string,
];

export interface TestDetails {
  reason?: string | undefined;
  failures: Explanation[];
  earlierFailures: Explanation[];
  output: string[];
  rerun?: string | undefined;
}
