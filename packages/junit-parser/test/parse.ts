import { isEventOf } from '@testwire/events';
import { FileJudge } from '@testwire/harness-fact';
import {
  type Fact,
  JunitParser,
  type ParserOptions,
  type ResultEvent,
} from '@testwire/junit-parser';

type Chunk = string | Uint8Array;

/** Parses a report, and judges it as the harness does the output of a program. */
export function parse(input: Chunk | Chunk[], options: Partial<ParserOptions> = {}) {
  const facts: Fact[] = [];
  const judge = new FileJudge('report');
  const parser = new JunitParser({ ...options, onFact: (fact) => facts.push(fact) });
  for (const chunk of Array.isArray(input) ? input : [input]) parser.write(chunk);
  parser.end();

  const open: string[] = [];
  /** Each result under its path, as in `cart > adds`. */
  const results: [string, ResultEvent][] = [];
  for (const fact of facts) {
    judge.accept(fact);
    const event = fact.toEvent();
    if (fact.isSubtest !== undefined) open.pop();
    if (isEventOf(event, 'subtestStart')) open.push(event.name);
    if (isEventOf(event, 'result')) results.push([[...open, event.name].join(' > '), event]);
  }
  return {
    ok: judge.end().ok,
    facts,
    paths: results.map(([path]) => path),
    first: results[0]?.[1] as ResultEvent,
    results: Object.fromEntries(results),
    problems: facts.flatMap(({ causesFail, parseError }) => (causesFail && parseError) || []),
    warnings: facts.flatMap(({ causesFail, parseError }) => (!causesFail && parseError) || []),
    output: facts.flatMap(({ output }) => output ?? []),
  };
}

export const suite = (inside: string, attributes = 'name="s"'): string =>
  `<testsuite ${attributes}>${inside}</testsuite>`;

export const testCase = (inside = '', attributes = 'name="t"'): string =>
  `<testcase ${attributes}>${inside}</testcase>`;
