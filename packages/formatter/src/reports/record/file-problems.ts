import type { FileOutcome, Problem } from '@testwire/events';

/** `file`, with the problems that a reader needs beside its `failed` tests: no more and no fewer. */
export function withClearProblems(file: FileOutcome, failed: number): FileOutcome {
  const { ok, bail } = file;
  const problems = withoutEchoedExit(file, failed);
  if (bail !== undefined && !problems.some(({ kind }) => kind === 'bail'))
    problems.unshift({ kind: 'bail', message: bail ? `bailed out: ${bail}` : 'bailed out' });
  if (!ok && failed === 0 && problems.length === 0) problems.push(unexplained('file'));
  const attempts = file.attempts.map((attempt) => ({
    ...attempt,
    problems: withoutEchoedExit(attempt, attempt.failures.length),
  }));
  return { ...file, problems, attempts };
}

/** A program reports its failed tests by exiting with 1, or in Perl with their number. */
export function withoutEchoedExit({ problems, exit = 0 }: FileOutcome, failed: number): Problem[] {
  const isEcho = exit > 0 && exit <= failed;
  return problems.filter(({ kind }) => !isEcho || kind !== 'exit');
}

export function unexplained(subject: 'file' | 'run'): Problem {
  return { kind: 'other', message: `the ${subject} failed without saying why` };
}
