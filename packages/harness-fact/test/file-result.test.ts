import { Fact, type FactFields, FileResult } from '@testwire/harness-fact';

const ok = (number?: number, more?: FactFields) =>
  new Fact({ incrementsCount: true, number, ...more });
const plan = (count: number, more?: FactFields) => new Fact({ setsPlan: [count], ...more });
const inside = { inSubtest: 'A', nested: 1 };

function resultOf(facts: Fact[], exit: number | null = 0): FileResult {
  const result = new FileResult({ file: 'a.t', name: 'a', job: 1 });
  result.addFacts(...facts);
  expect(result.passed).toBeUndefined();
  result.stop(exit);
  return result;
}

test('needs a file, a name and a job', () => {
  expect(() => new FileResult({ file: 'a.t', name: 'a' } as never)).toThrow('needs a job');
});

test('passes with its plan met, in any order', () => {
  expect(resultOf([plan(2), ok(2), ok(1)])).toMatchObject({
    passed: true,
    total: 2,
    failed: 0,
    planErrors: [],
  });
});

test('passes with its plan between two tests, as a test program does', () => {
  expect(resultOf([ok(), plan(2), ok()]).passed).toBe(true);
});

test('passes when it skips all', () => {
  expect(resultOf([new Fact({ setsPlan: [0, 'SKIP', 'why'], terminate: 0 })]).passed).toBe(true);
});

test.each([1, null])('fails with the exit code %s', (exit) => {
  expect(resultOf([plan(1), ok()], exit).passed).toBe(false);
});

test.each([
  [[], 'no tests ran and no plan was given'],
  [[ok()], 'ran 1 test but gave no plan'],
  [[plan(2), ok()], 'planned 2 tests but ran 1'],
  [[plan(2), ok(1), ok(1)], 'test number 1 is used again'],
  [[plan(1), ok(2)], 'test number 2 is outside the plan of 1 test'],
  [[plan(1), ok(), plan(1)], expect.stringContaining('second plan')],
  [[plan(0), ok(1, inside)], 'a subtest never ended'],
])('finds plan error %#', (facts, error) => {
  expect(resultOf(facts)).toMatchObject({ passed: false, planErrors: [error] });
});

test('counts failing facts, terminations and bumps, and no more', () => {
  const result = resultOf([plan(1), ok(1, { causesFail: true }), new Fact({ terminate: 255 })]);
  result.bumpFailed(2);
  result.addFact(Fact.fromResult(result));
  expect(result).toMatchObject({ failed: 4, planErrors: [], passed: false });
});

describe('a subtest', () => {
  const failing = () => [ok(1, { ...inside, causesFail: true }), plan(1, inside)];

  test('has a result of its own, and fails past a passing closing fact', () => {
    const result = resultOf([...failing(), ok(1, { isSubtest: 'A', summary: 'group' }), plan(1)]);
    expect(result).toMatchObject({ passed: false, total: 1, failed: 1 });
    expect(result.facts[0]).toMatchObject({ nested: 0, number: 1, isSubtest: 'A' });
    expect(result.facts[0]?.result).toMatchObject({
      name: 'group',
      nested: 1,
      total: 1,
      passed: false,
    });
  });

  test('is excused by a todo', () => {
    const facts = failing();
    const closing = ok(1, { isSubtest: 'A', event: { todo: '' } });
    expect(resultOf([...facts, closing, plan(1)]).passed).toBe(true);
    expect(facts[0]?.overrideFail).toBe(true);
  });

  test('fails with its closing fact', () => {
    const closing = ok(1, { isSubtest: 'A', causesFail: true });
    const result = resultOf([ok(1, inside), plan(1, inside), closing, plan(1)]);
    expect(result.facts[0]?.result?.facts.at(-1)?.parseError).toMatch('reported as failing');
    expect(result.passed).toBe(false);
  });

  test('needs no plan if it has no tests', () => {
    expect(resultOf([ok(1, { isSubtest: 'A' }), plan(1)]).passed).toBe(true);
  });
});
