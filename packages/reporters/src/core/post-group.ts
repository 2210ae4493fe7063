import {
  fileResult,
  isEventOf,
  type Problem,
  ResultEvent,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEndEvent,
} from '@testwire/events';
import { judgeLevel, type Verdict } from '@testwire/history';
import type { RunWriter } from '@testwire/test-state';
import { type Group, isGroup } from './group.js';

const NO_REASON: Problem = {
  kind: 'error',
  message: 'the runner failed it without giving a reason',
};

export function postFile(writer: RunWriter, file: Group): void {
  const { name: path, durationMs, project } = file;
  const name = project === undefined ? path : `${path} [${project}]`;
  const { pass: ok, skip, problems } = postInside(writer, file, name);
  const warnings = flakyTests(file).map((test) => `"${test}" passed only on a retry`);
  const flaky = warnings.length > 0;
  const result = fileResult({
    ...file.outcome,
    ...(project !== undefined && { path, project }),
    name,
    ok,
    skip,
    problems,
    warnings,
    flaky,
    durationMs,
  });
  if (project !== undefined) result.diagnostics = { ...result.diagnostics, project };
  close(writer, file, result);
}

function postSuite(writer: RunWriter, suite: Group): void {
  const { name, todo, durationMs } = suite;
  const { pass, skip, problems } = postInside(writer, suite, name);
  const diagnostics = problems[0] && { problems: problems.map(({ message }) => message) };
  close(writer, suite, new ResultEvent({ name, pass, todo, skip, durationMs, diagnostics }));
}

function postInside(writer: RunWriter, group: Group, name: string): Verdict {
  const { todo, location: trace, problems } = group;
  writer.postEvent(new SubtestStartEvent({ name, todo, trace }));
  for (const entry of group.entries) {
    if (isGroup(entry)) postSuite(writer, entry);
    else writer.postEvent(entry);
  }
  const { history } = writer;
  if (group.hasFailed && history.canSucceed && problems.length === 0) problems.push(NO_REASON);
  const skip = problems.length === 0 && !history.hasResults && group.skip;
  writer.postEvent(new SetPlanEvent({ count: history.resultCount, skip }));
  writer.postEvent(new TestEndEvent());
  return judgeLevel(history, { problems });
}

function close(writer: RunWriter, { location }: Group, result: ResultEvent): void {
  result.trace = location;
  writer.postEvent(new SubtestEndEvent({ result }));
}

/** The names of the tests in `group`, at any depth, that passed only when they were tried again. */
function flakyTests(group: Group): string[] {
  return group.entries.flatMap((entry) => {
    if (isGroup(entry)) return flakyTests(entry);
    const isFlaky = isEventOf(entry, 'result') && entry.pass && entry.diagnostics?.retries;
    return isFlaky ? [entry.summary] : [];
  });
}
