import fc from 'fast-check';
import type { Assertion, Group, Program, Test } from './model';
import { LISTENERS, STUBS } from './programs';

const name = fc.nat(99_999).map((number) => `n${number}`);
const rarely = fc.nat(9).map((number) => number === 0);
const sometimes = <T>(value: fc.Arbitrary<T>) => fc.oneof(fc.constant(undefined), value);
const assertion = (mostTurns: number): fc.Arbitrary<Assertion> =>
  fc.record({ name, pass: fc.nat(19).map(Boolean), turns: fc.nat(mostTurns) });

function testOf(depth: number): fc.Arbitrary<Test | Group> {
  const common = {
    name,
    skip: rarely,
    todo: fc.nat(3).map((number) => number === 0),
    concurrent: fc.boolean(),
  };
  const ordinary = fc.record({
    ...common,
    end: rarely.map((throws) => (throws ? 'throws' : 'returns')),
    assertions: fc.array(assertion(2), { maxLength: 2 }),
    tests: depth === 0 ? fc.constant([]) : fc.array(testOf(depth - 1), { maxLength: 2 }),
    afterEach: sometimes(assertion(0)),
    teardown: sometimes(assertion(1)),
  });
  const hanging = fc
    .record(common)
    .map((test) => ({ ...test, end: 'times out', assertions: [], tests: [] }));
  const test = fc.oneof({ arbitrary: ordinary, weight: 9 }, hanging);
  if (depth === 0) return test;
  const group = fc.record({
    ...common,
    tests: fc.array(testOf(depth - 1), { minLength: 1, maxLength: 2 }),
    beforeAll: sometimes(fc.oneof({ arbitrary: assertion(2), weight: 3 }, fc.constant('throws'))),
    afterEach: sometimes(assertion(0)),
    afterAll: sometimes(assertion(2)),
    teardown: sometimes(assertion(1)),
  });
  return fc.oneof(test, group);
}

export const programs: fc.Arbitrary<Program> = fc.record({
  tests: fc.array(testOf(2), { minLength: 1, maxLength: 3 }),
  beforeEach: sometimes(assertion(0)),
  afterAll: sometimes(assertion(0)),
  teardown: sometimes(assertion(1)),
  end: fc.oneof(
    fc.constant('runs out'),
    fc.constantFrom('exits with a plan', 'exits with a plan', 'exits with no plan', 'bails out'),
  ),
  listener: fc.record({ source: fc.constantFrom('', ...LISTENERS), isFirst: fc.boolean() }),
  stub: fc.constantFrom('', ...STUBS),
});

const statement = ({ name, pass, turns }: Assertion): string =>
  `${'await turn(); '.repeat(turns)}ok(${pass}, '${name}');`;
const callback = (body: string): string =>
  `${body.includes('await') ? 'async ' : ''}() => { ${body} }`;
const hook = (tool: string, assertion: Assertion | undefined): string =>
  assertion ? `${tool}(${callback(statement(assertion))});` : '';

const declaration = (test: Test | Group): string =>
  'end' in test ? testSource(test) : groupSource(test);

function groupSource({ name, skip, todo, concurrent, beforeAll, ...group }: Group): string {
  const body = [
    hook('teardown', group.teardown),
    ...group.tests.map((inner) => `${declaration(inner)};`),
    beforeAll === 'throws'
      ? "beforeAll(() => { throw new Error('boom'); });"
      : hook('beforeAll', beforeAll),
    hook('afterEach', group.afterEach),
    hook('afterAll', group.afterAll),
  ];
  return `describe('${name}', ${JSON.stringify({ skip, todo, concurrent })}, ${callback(body.join('\n'))})`;
}

function testSource({ name, skip, todo, concurrent, end, ...test }: Test): string {
  const timeout = end === 'times out' ? 1 : undefined;
  const body = [
    hook('afterEach', test.afterEach),
    hook('teardown', test.teardown),
    ...test.assertions.map(statement),
    ...test.tests.map((inner) => `${declaration(inner)};`),
    {
      returns: '',
      throws: "throw new Error('boom');",
      'times out': 'await new Promise(() => {});',
    }[end],
  ];
  return `test('${name}', ${JSON.stringify({ skip, todo, concurrent, timeout })}, ${callback(body.join('\n'))})`;
}

export function sourceOf(program: Program): string {
  const { tests, beforeEach, afterAll, teardown, end, listener, stub } = program;
  const count = tests.length + (afterAll ? 1 : 0) + (teardown ? 1 : 0);
  return [
    // The program's own waiting and exiting must not be stubbed.
    'const { setImmediate } = globalThis; const { exit } = process;',
    'const turn = () => new Promise((resolve) => setImmediate(resolve));',
    listener.isFirst ? listener.source : '',
    hook('beforeEach', beforeEach),
    hook('teardown', teardown),
    hook('afterAll', afterAll),
    end === 'exits with a plan' ? `plan(${count});` : '',
    `const all = Promise.all([${tests.map(declaration).join(',\n')}]);`,
    listener.isFirst ? '' : listener.source,
    stub,
    end === 'runs out' ? '' : `await all; ${end === 'bails out' ? "bail('stop')" : 'exit(0)'};`,
  ].join('\n');
}
