import { exitProblem, type FileOutcome, type Problem } from '@testwire/events';

/** @deprecated An earlier run of a file, in plain words. `FileOutcome.attempts` tells more. */
export interface Attempt {
  problems: string[];
  /** The names of its failing tests. */
  failures: string[];
}

/** @deprecated A `FileOutcome` in plain words. `RunFormatter` hands over a `FinishedFile`. */
export interface FileReport {
  name: string;
  ok: boolean;
  /** What went wrong, apart from failing tests. */
  problems: string[];
  warnings: string[];
  exit: number | undefined;
  signal: string | undefined;
  /** The reason, if all of the file was skipped. */
  skip: string | undefined;
  /** The reason, if it bailed out. */
  bail: string | undefined;
  /** It passed, but only on a retry. */
  flaky: boolean;
  attempts: Attempt[];
  durationMs: number | undefined;
}

/** @deprecated A `RunOutcome` in plain words. `RunFormatter` hands over a `FinishedRun`. */
export interface RunReport {
  ok: boolean;
  /** What went wrong outside every file, such as an interruption or a missing shard. */
  problems: string[];
  durationMs: number;
}

export function reportOf(file: FileOutcome): FileReport {
  const { name, ok, warnings, exit, signal, skip, bail, flaky, durationMs } = file;
  const problems = messagesOf(file);
  const attempts = file.attempts.map((it) => ({ problems: messagesOf(it), failures: it.failures }));
  return { name, ok, problems, warnings, exit, signal, skip, bail, flaky, attempts, durationMs };
}

/** The outcome that `report` is a view of, with whatever a subclass has changed in the view. */
export function outcomeOf(report: FileReport, original?: FileOutcome): FileOutcome {
  const attempts = report.attempts.map(({ problems, failures }, index) => {
    const attempt = original?.attempts[index];
    const plain = { name: report.name, ok: false, warnings: [], flaky: false, attempts: [] };
    return { ...plain, ...attempt, failures, problems: withKinds(problems, attempt?.problems) };
  });
  const problems = withKinds(report.problems, original?.problems ?? exitProblem(report));
  return { failures: [], ...original, ...report, problems, attempts };
}

export function messagesOf({ problems }: { problems: readonly Problem[] }): string[] {
  return problems.map(({ message }) => message);
}

export function withKinds(messages: string[], originals: Problem[] = []): Problem[] {
  return messages.map(
    (message) => originals.find((it) => it.message === message) ?? { kind: 'other', message },
  );
}
