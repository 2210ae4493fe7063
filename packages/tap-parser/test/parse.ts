import { isEventOf, type ResultEvent } from '@testwire/events';
import { type Fact, FileResult } from '@testwire/harness-fact';
import { TapParser, type TapParserOptions } from '@testwire/tap-parser';

export const FLUSH: unique symbol = Symbol('flush');

/** A chunk of standard output, one of standard error, or a pause. */
export type Step = string | Uint8Array | { stderr: string } | typeof FLUSH;

export interface Parsed {
  facts: Fact[];
  results: ResultEvent[];
  /** The name of each result, behind a dot for each level of nesting. */
  tree: string[];
  errors: string[];
  ok: boolean | undefined;
}

export function parse(input: Step | Step[], options?: Partial<TapParserOptions>): Parsed {
  const facts: Fact[] = [];
  const parser = new TapParser({ ...options, onFact: (fact) => facts.push(fact) });
  for (const step of [input].flat()) {
    if (step === FLUSH) parser.flush();
    else if (typeof step === 'string') parser.write(Buffer.from(step));
    else if ('stderr' in step) parser.write(step.stderr, 'stderr');
    else parser.write(step);
  }
  parser.end();

  const file = new FileResult({ file: 'a.tap', name: 'a.tap', job: 1 });
  for (const fact of facts) file.addFact(fact);
  file.stop(0);
  const points = facts.filter((fact) => fact.incrementsCount);
  const results = points
    .map((fact) => fact.toEvent())
    .filter((event) => isEventOf(event, 'result'));
  return {
    facts,
    results,
    tree: results.map(({ name = '' }, index) => '.'.repeat(points[index]?.nested ?? 0) + name),
    errors: facts.flatMap(({ parseError, hint }) => parseError ?? hint ?? []),
    ok: file.passed,
  };
}

export const lines = (...texts: string[]): string => `${texts.join('\n')}\n`;

export const first = (...texts: string[]): ResultEvent | undefined =>
  parse(lines(...texts)).results[0];
