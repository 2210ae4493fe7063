import {
  type ReadonlyHistory,
  ResultEvent,
  type SubtestEndEvent,
  type SubtestStartEvent,
  type TestEvent,
} from '@testwire/events';
import { judgeLevel } from './judge-level.js';

/**
 * Fills in `end` for the subtest that `history` has counted, with a result that agrees with
 * `judgeLevel`. Returns the event to post after `end`: that result, the subtest's abort in its
 * place, or none if the subtest is `unreported`.
 */
export function closeSubtest(
  start: SubtestStartEvent,
  end: SubtestEndEvent,
  ownHistory: ReadonlyHistory,
): TestEvent | undefined {
  end.subtestStart ??= start;
  end.history ??= ownHistory;
  const { history, result: reported } = end;
  if (!reported && (history.abort || end.unreported)) return history.abort;

  const { pass, skip, problems } = judgeLevel(history, { reported });
  const result = reported ?? new ResultEvent({ pass: true, name: start.name, todo: start.todo });
  end.result = result;
  // A reported failure has its own explanation, and a reported skip needs none.
  if (!result.pass || result.isSkip) return result;
  result.pass = pass;
  result.skip = skip;
  if (problems.length > 0)
    result.diagnostics = { ...result.diagnostics, problems: problems.map((it) => it.message) };
  if (!reported && !pass && isEmpty(history))
    result.name = `No tests run in subtest "${start.name}"`;
  return result;
}

function isEmpty({ hasResults, failCount, plan }: ReadonlyHistory): boolean {
  return !hasResults && failCount === 0 && plan?.skip === undefined;
}
