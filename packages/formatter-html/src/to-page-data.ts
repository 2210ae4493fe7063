import { cleanLine, explainFailure, safeLine } from '@testwire/failure-view';
import {
  type Failure,
  type FileOutcome,
  type FinishedFile,
  type FinishedRun,
  type FinishedTest,
  linesOf,
  type Problem,
  rerunCommand,
  type Shard,
} from '@testwire/formatter';
import type { AttemptData, FileData, RunData, TestDetails } from './page-data.js';

export function runData(run: FinishedRun): RunData {
  const { ok, counts, fileCounts, startedAt, durationMs, notes = [] } = run;
  return {
    ...{ ok, counts, fileCounts, startedAt, durationMs },
    problems: messagesOf(run.problems),
    notes: notes.map(safeText),
    shard: shardName(run.shard),
  };
}

export function fileData(file: FinishedFile): FileData {
  const { outcome, counts, job, project, skip } = file;
  return {
    ...{ ...attemptData(file), outcome, counts, job },
    name: safeLine(file.name),
    project: project && safeLine(project),
    skip: skip && safeLine(skip),
    warnings: file.warnings.map(safeText),
    loggedWarnings: file.loggedWarnings.map(cleanLine),
    output: file.output.map(cleanLine),
    stderr: file.stderr.map(cleanLine),
    attempts: file.attempts.map((attempt) => ({
      ...attemptData(attempt),
      failures: attempt.failures.map(safeLine),
    })),
    rerun: commandFor(file),
    shard: shardName(file.shard),
  };
}

/** Undefined for a test with nothing to tell but its outcome, as most are. */
export function testDetails(test: FinishedTest, file: FinishedFile): TestDetails | undefined {
  const { reason, failures, earlierFailures = [], output } = test;
  const hasFailed = failures.length + earlierFailures.length > 0;
  if (!hasFailed && !reason && output.length === 0) return undefined;
  const explain = (failure: Failure) => explainFailure(failure, test);
  return {
    reason: reason && safeLine(reason),
    failures: failures.map(explain),
    earlierFailures: earlierFailures.map(explain),
    output: output.map(cleanLine),
    rerun: hasFailed ? commandFor(file, test) : undefined,
  };
}

/** To a hundredth of a millisecond, since further digits only fill the page. */
export function roundedTime(durationMs: number | undefined): number | null {
  return typeof durationMs === 'number' ? Math.round(durationMs * 100) / 100 : null;
}

function attemptData({ problems, startedAt, durationMs }: FileOutcome): AttemptData {
  return { problems: messagesOf(problems), startedAt, durationMs };
}

function commandFor(file: FinishedFile, test?: FinishedTest): string | undefined {
  const command = rerunCommand(file, test);
  return command && cleanLine(command);
}

function messagesOf(problems: Problem[]): string[] {
  return problems.map(({ message }) => safeText(message));
}

function safeText(text: string): string {
  return Array.from(linesOf(text), safeLine).join('\n');
}

function shardName(shard: Shard | undefined): string | undefined {
  return shard && safeLine(`${shard.index}/${shard.count}`);
}
