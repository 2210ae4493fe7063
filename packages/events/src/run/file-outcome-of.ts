import type { ResultEvent } from '../built-in/result-event.js';
import type { Problem, ProblemKind } from '../problem.js';
import type { ReadonlyHistory } from '../readonly-history.js';
import { exitProblem, type FileOutcome } from './file-outcome.js';
import type { Shard } from './run-description.js';
import { listIn, numberIn, textIn } from './stored-values.js';

/**
 * The outcome of the file that `result` closes, whose own level `history` has counted. A result
 * without a `fileOutcome`, as in an older log, is read from its diagnostics and that history.
 */
export function fileOutcomeOf(result: ResultEvent, history?: ReadonlyHistory): FileOutcome {
  const name = history?.subtest?.name || result.summary;
  const { skip, durationMs } = result;
  const outcome = checked(result.fileOutcome ?? result.diagnostics, name);
  if (!result.fileOutcome) completeFrom(history, outcome, result);
  // A handler may have edited the result since it was made.
  return Object.assign(outcome, { ok: !result.isFail, skip, durationMs });
}

function checked(stored: unknown, name: string): FileOutcome {
  const fields: Record<string, unknown> = Object(stored);
  return {
    name,
    path: textIn(fields.path),
    project: textIn(fields.project),
    ok: false,
    problems: listIn(fields.problems).map(checkedProblem),
    warnings: listIn(fields.warnings).map(String),
    failures: listIn(fields.failures).map(String),
    flaky: fields.flaky === true,
    attempts: listIn(fields.attempts).map((it) => checked({ ...Object(it), attempts: [] }, name)),
    exit: numberIn(fields.exit),
    signal: textIn(fields.signal),
    bail: textIn(fields.bail),
    startedAt: numberIn(fields.startedAt),
    durationMs: numberIn(fields.durationMs),
    job: numberIn(fields.job),
    shard: fields.shard ? (fields.shard as Shard) : undefined,
    rerun: fields.rerun ? listIn(fields.rerun).map(String) : undefined,
    grepReaches: textIn(fields.grepReaches) as FileOutcome['grepReaches'],
  };
}

function checkedProblem(stored: unknown): Problem {
  const { kind, event, message = stored }: Record<string, unknown> = Object(stored);
  // The problems of an older History have no kind.
  const implied = Object(event).eventType === 'abort' ? 'bail' : 'other';
  return { kind: (textIn(kind) ?? implied) as ProblemKind, message: String(message) };
}

/** An older release may have written the same problem without what follows it in parentheses. */
const withoutAside = (message: string): string => message.replace(/ \([^(]*\)$/, '');

/** Diagnostics list a problem as text alone. It gets the kind of the one that it restates. */
function completeFrom(
  history: ReadonlyHistory | undefined,
  outcome: FileOutcome,
  { diagnostics }: ResultEvent,
): void {
  const counted = (history?.problems ?? []).map(checkedProblem);
  const known = [...counted, ...exitProblem(outcome)];
  for (const problem of outcome.problems) {
    const text = withoutAside(problem.message);
    problem.kind =
      known.find(({ message }) => text.endsWith(withoutAside(message)))?.kind ?? 'other';
  }
  if (!diagnostics?.problems) outcome.problems = counted;
  outcome.bail ??= history?.abort?.reason;
}
