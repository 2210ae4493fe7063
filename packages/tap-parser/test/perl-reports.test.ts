import { type Fact, TapParser } from '@testwire/tap-parser';
import fc from 'fast-check';
import { FLUSH, lines, type Parsed, parse, type Step } from './parse';

const report = (name: string, line: number, indent = ''): { stderr: string } => ({
  stderr: lines(`${indent}#   Failed test '${name}'`, `${indent}#   at a.t line ${line}.`),
});
const places = ({ results }: Parsed): unknown[] => results.map(({ trace }) => trace?.line);
const outputOf = (facts: Fact[]): string[] => facts.flatMap(({ output }) => output ?? []);

const TEST_MORE: Step[] = [
  'not ok 1 - a\n',
  report('a', 1),
  '# Subtest: a\n    not ok 1 - a\n',
  report('a', 2, '    '),
  '    1..1\n',
  { stderr: '    # Looks like you failed 1 test of 1.\n' },
  'not ok 2 - a\n',
  report('a', 3),
  '1..2\n',
];
const TEST2: Step[] = [
  'not ok 1 - a\n',
  report('a', 1),
  'not ok 2 - a {\n    not ok 1 - a\n',
  report('a', 2, '    '),
  '    1..1\n}\n',
  report('a', 3),
  '1..2\n',
];

test.each([
  ['Test::More', TEST_MORE],
  ['Test2', TEST2],
])('the reports of %s find their tests, however far ahead they are read', (_, printed) => {
  const stdout = printed.filter((step) => typeof step === 'string');
  const property = fc.property(fc.infiniteStream(fc.nat(3)), (leads) => {
    const steps: Step[] = [];
    let [due, written] = [0, 0];
    for (const step of printed) {
      if (typeof step === 'string') {
        due++;
        continue;
      }
      for (const last = due - leads.next().value; written < last; )
        steps.push(stdout[written++] ?? '');
      steps.push(step);
    }
    expect(places(parse([...steps, ...stdout.slice(written)]))).toEqual([1, 2, 3]);
  });
  fc.assert(property, { seed: 11 });
});

test('a todo takes no report, and a diag stays output', () => {
  const parsed = parse([
    { stderr: '# before\n' },
    report('a', 7),
    'not ok 1 - a # TODO\nnot ok 2 - a\nok 3\n',
    { stderr: '# after\n' },
  ]);
  expect(places(parsed)).toEqual([undefined, 7, undefined]);
  expect(outputOf(parsed.facts)).toEqual(['# before', '# after']);
});

test('a report that comes after a flush of its test is output, and joins no other', () => {
  const parsed = parse(['not ok 1 - a\n', FLUSH, report('a', 1), 'not ok 2 - a\n', report('a', 2)]);
  expect(places(parsed)).toEqual([undefined, 2]);
  expect(outputOf(parsed.facts)).toEqual(["#   Failed test 'a'", '#   at a.t line 1.']);
});

describe('a report without a test', () => {
  let facts: Fact[];
  let parser: TapParser;
  beforeEach(() => {
    facts = [];
    parser = new TapParser({ onFact: (fact) => facts.push(fact) });
    parser.write('1..2\nok 1\n');
  });

  test('is output at a flush, once the plan is met', () => {
    parser.write(report('a', 1).stderr, 'stderr');
    parser.flush();
    expect(outputOf(facts)).toEqual([]);
    parser.write('ok 2\n');
    parser.flush();
    expect(outputOf(facts)).toHaveLength(2);
  });

  test('makes room for later ones', () => {
    parser.write(report('x'.repeat(1000), 1).stderr.repeat(2000), 'stderr');
    expect(outputOf(facts).length).toBeGreaterThan(2000);
    parser.write(report('a', 9).stderr, 'stderr');
    parser.write('not ok 2 - a\n');
    parser.end();
    expect(outputOf(facts)).toHaveLength(4000);
    expect(facts.find((fact) => fact.causesFail)?.toEvent()?.trace?.line).toBe(9);
  });
});

test('explainsTests is true for each chunk of a report, and for no other', () => {
  const parser = new TapParser({ onFact() {} });
  const ask = (text: string): boolean => {
    const answer = parser.explainsTests(Buffer.from(text));
    parser.write(text, 'stderr');
    return answer;
  };
  expect(['# diag\n', '#   Fai', "led test 'a'\n", '#   at a.t line 1.\n'].map(ask)).toEqual([
    false,
    true,
    true,
    true,
  ]);
  parser.write('not ok 1 - a\nok 2\n');
  expect(ask('# diag\n')).toBe(false);
});
