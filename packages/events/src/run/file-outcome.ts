import { type Diagnostics, ResultEvent } from '../built-in/result-event.js';
import type { Problem } from '../problem.js';
import type { Shard } from './run-description.js';

/** How one test file went, whoever ran or read it. */
export interface FileOutcome {
  /** The path, as it is shown, and after it the project, as in `cart.test.js [unit]`. */
  name: string;
  /** The path alone, if `name` says more. */
  path?: string | undefined;
  /** The project of its runner that it belongs to. */
  project?: string | undefined;
  ok: boolean;
  /** What went wrong, apart from failing tests. */
  problems: Problem[];
  /** These fail nothing. */
  warnings: string[];
  /** The first 100 failing tests of a file that was run or read, as in `cart > adds`. */
  failures: string[];
  /** It passed, but only on a retry. */
  flaky: boolean;
  /** Its earlier runs, which all failed. Their events are not in the stream. */
  attempts: FileOutcome[];
  exit?: number | undefined;
  signal?: string | undefined;
  /** The reason, if all of the file was skipped. */
  skip?: string | undefined;
  /** The reason, if it bailed out. */
  bail?: string | undefined;
  /** In milliseconds since the epoch. */
  startedAt?: number | undefined;
  durationMs?: number | undefined;
  /** Which of the run's parallel jobs ran it, from 1. */
  job?: number | undefined;
  /** The shard whose log it was read from. A run that is itself a shard says so in its description. */
  shard?: Shard | undefined;
  /** The words of a command that runs it again. */
  rerun?: string[] | undefined;
  /** What `--grep` can choose in it: any test, or only subtests, whose results are assertions. */
  grepReaches?: 'tests' | 'subtests' | undefined;
}

/** The result that closes a file in a run. What `given` leaves out is empty, or false. */
export function fileResult(given: Partial<FileOutcome> & { name: string }): ResultEvent {
  const { ok = false, warnings = [], failures = [], flaky = false, attempts = [] } = given;
  // Their events have been posted, and would be stored a second time.
  const problems = (given.problems ?? []).map(({ kind, message }) => ({ kind, message }));
  const fileOutcome = { ...given, ok, problems, warnings, failures, flaky, attempts };
  const { name, skip, durationMs } = given;
  const diagnostics = diagnosticsOf(fileOutcome);
  return new ResultEvent({ name, pass: ok, skip, durationMs, diagnostics, fileOutcome });
}

/** The problem that the way a process ended stands for, unless it exited with 0. */
export function exitProblem({ exit, signal }: Pick<FileOutcome, 'exit' | 'signal'>): Problem[] {
  if (signal) return [{ kind: 'signal', message: `killed by ${signal}` }];
  return exit ? [{ kind: 'exit', message: `exited with code ${exit}` }] : [];
}

/** The outcome in plain words, for the formatters and the readers that know only diagnostics. */
function diagnosticsOf(outcome: FileOutcome): Diagnostics {
  const { exit = null, signal = null, bail = null, flaky, warnings } = outcome;
  const messagesOf = ({ problems }: FileOutcome): string[] => problems.map((it) => it.message);
  const attempts = outcome.attempts.map((it) => ({
    problems: messagesOf(it),
    failures: it.failures,
  }));
  return {
    ...{ problems: messagesOf(outcome), exit, signal, bail, flaky },
    ...(attempts.length > 0 && { attempts }),
    ...(warnings.length > 0 && { warnings }),
  };
}
