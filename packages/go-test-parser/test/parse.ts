import { isEventOf, type ResultEvent } from '@testwire/events';
import { type Fact, GoTestParser, type GoTestParserOptions } from '@testwire/go-test-parser';
import { FileJudge } from '@testwire/harness-fact';

export interface Parsed {
  facts: Fact[];
  /** Each result as it ends, as in `fail shop > TestCart > empty`. */
  tree: string[];
  problems: string[];
  output: string[];
  ok: boolean;
  result(name: string): ResultEvent | undefined;
}

export function parse(
  input: string | (string | Uint8Array)[],
  options?: Partial<GoTestParserOptions>,
): Parsed {
  const facts: Fact[] = [];
  const parser = new GoTestParser({ ...options, onFact: (fact) => facts.push(fact) });
  for (const chunk of [input].flat()) parser.write(chunk);
  parser.end();

  const judge = new FileJudge('go.jsonl');
  const [open, tree, results]: [string[], string[], ResultEvent[]] = [[], [], []];
  for (const fact of facts) {
    judge.accept(fact);
    const event = fact.toEvent();
    if (isEventOf(event, 'subtestStart')) open.push(event.name);
    if (!isEventOf(event, 'result')) continue;
    if (fact.isSubtest !== undefined) open.pop();
    const verdict = event.isSkip ? 'skip' : event.pass ? 'pass' : 'fail';
    tree.push(`${verdict} ${[...open, event.name].join(' > ')}`);
    results.push(event);
  }
  return {
    ...{ facts, tree, ok: judge.end().ok },
    problems: facts.flatMap(({ parseError }) => parseError ?? []),
    output: facts.flatMap(({ output }) => output ?? []),
    result: (name) => results.find((result) => result.name === name),
  };
}

export const json = (event: object): string => `${JSON.stringify(event)}\n`;

/** The events of one package. Each is `ACTION TEST`, or a test's name and what it prints. */
export function events(Package: string | undefined, ...steps: (string | string[])[]): string {
  return steps
    .flatMap((step): object[] => {
      if (typeof step === 'string') {
        const [Action, Test] = step.split(' ');
        return [{ Action, Package, Test }];
      }
      const [Test, ...texts] = step;
      return texts.map((Output) => ({
        Action: 'output',
        Package,
        Test: Test || undefined,
        Output,
      }));
    })
    .map(json)
    .join('');
}

export const shop = (...steps: (string | string[])[]): string => events('shop', ...steps);

export const printed = (test: string, ...lines: string[]): string[] => [
  test,
  ...lines.map((line) => `${line}\n`),
];
