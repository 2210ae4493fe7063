import { first, lines, parse } from './parse';

const diagnosticsOf = (...texts: string[]) =>
  first('not ok', '  ---', ...texts.map((text) => `  ${text}`), '  ...')?.diagnostics;

describe('the class of an error', () => {
  test.each([
    ['node:test', ["failureType: 'testCodeFailure'", "error: 'no'", "name: 'TypeError'"]],
    ['Vitest', ['error:', '  name: "TypeError"', '  message: "no"']],
    ['tape', ['operator: error', 'stack: |-', '  TypeError: no', '      at f (/a.js:1:2)']],
    ['mocha', ['message: no', 'stack: |-', '  TypeError [ERR_X]: no', '      at f (/a.js:1:2)']],
    ['node-tap', ['type: TypeError', 'tapCaught: testFunctionThrow']],
    [
      'AVA',
      ['name: AssertionError', 'details:', "  'Error thrown in test:': 'Error (TypeError) {}'"],
    ],
  ])('comes from %s', (_, block) => {
    expect(diagnosticsOf(...block)?.errorClass).toBe('TypeError');
  });

  test("comes from mocha's raw text", () => {
    const result = first('not ok 1 a', '  no', '  TypeError: no', '      at f (/a.js:1:2)');
    expect(result?.diagnostics?.errorClass).toBe('TypeError');
  });

  test('is not that of the error which tape makes up', () => {
    const block = ['operator: equal', 'stack: |-', '  Error: same', '      at f (/a.js:1:2)'];
    expect(diagnosticsOf(...block)).not.toHaveProperty('errorClass');
  });
});

test("node-tap's fields and inner errors take our form", () => {
  const inner = '{ message: why, type: RangeError, stack: "f (a.js:1:2)\\n", at: {}, source: x }';
  const cause = { message: 'why', errorClass: 'RangeError', stack: 'f (a.js:1:2)' };
  const block = ['tapCaught: x', 'status: 403', 'problems: [p]', `cause: ${inner}`];
  expect(diagnosticsOf(...block, `errors: [${inner}, 7]`)).toEqual({
    errorClass: 'Error',
    status: 403,
    'error.problems': ['p'],
    cause,
    errors: [cause, 7],
  });
});

test("the fields of an error that we wrote are not read as other producers' keys", () => {
  expect(diagnosticsOf('errorClass: "E"', 'found: 1', 'pattern: "p"', 'details: { a: b }')).toEqual(
    { errorClass: 'E', found: 1, pattern: 'p', details: { a: 'b' } },
  );
});

test.each(['at f (URL:1:2)', 'f (URL:1:2)', 'URL:1:2'])('the frame "%s" gets a path', (frame) => {
  const url = 'file:///a%20(b)/5%25%23%C3%BC.mjs?v=1';
  expect(diagnosticsOf('stack: |-', `  ${frame.replace('URL', url)}`)?.stack).toBe(
    frame.replace('URL', '/a (b)/5%#ü.mjs'),
  );
});

describe('after a failing subtest of Perl', () => {
  const subtest = lines('# Subtest: g', '    not ok 1 - a', '    1..1', 'not ok 1 - g');
  const report = lines("#   Failed test 'g'", '#   at a.t line 2.');
  const remark = '# moving on\n';

  test.each([
    ['a note', [subtest, remark]],
    ['a note behind its report', [subtest, report, remark]],
    ['a note beside its report', [subtest, { stderr: report }, remark]],
  ])('%s is no cause of its own, and is kept', (_, steps) => {
    const { results, facts } = parse([...steps, '1..1\n']);
    expect(results.at(-1)?.diagnostics?.message).toBeUndefined();
    expect(facts.filter(({ summary }) => summary.includes('moving on'))).toHaveLength(1);
  });
});

test('a note after a failing test of Perl leaves it its comparison', () => {
  const report = [
    "#   Failed test 'a'",
    '#   at a.t line 2.',
    "#     got: '1'",
    "#  expected: '2'",
  ];
  const { results } = parse(['not ok 1 - a\n# next\n', { stderr: lines(...report) }, '1..1\n']);
  expect(results[0]?.diagnostics).toEqual({ actual: '1', expected: '2', message: 'next' });
});
