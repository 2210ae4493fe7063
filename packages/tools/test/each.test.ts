import * as t from '@testwire/tools';
import { outline } from './outline';

const run = (declare) => outline(t.intercept(() => void declare()));

test.each([
  ['arrays are spread', [[1, 2], [3]], [[1, 2], [3]]],
  ['objects are not', [{ a: 1 }], [[{ a: 1 }]]],
  ['nor are arrays among scalars', [null, [1, 2]], [[null], [[1, 2]]]],
])('%s', (_name, table, expected) => {
  const calls = [];
  run(() => t.it.each(table)('row', (...args) => calls.push(args)));
  expect(calls).toEqual(expected);
});

test.each([
  ['%s %d %i %f', ['a', 1.5, 2.5, '3.5'], 'a 1.5 2 3.5'],
  ['%j %o %s', [{ a: 'b' }, { a: ['b'] }, [1, 2]], `{"a":"b"} { a: [ 'b' ] } [ 1, 2 ]`],
  ['%# %$ 100%% %s', ['a'], '0 1 100% a'],
  ['%s, then %s', ['%s $0'], '%s $0, then %s'],
  ['no placeholder', [1], 'no placeholder'],
  ['$1 of $0, $5 $length', ['a', 'b'], 'b of a, $5 $length'],
  [
    '$user.name is $age. $file.txt $other',
    { user: { name: 'x' }, age: 3, file: 'f' },
    'x is 3. f.txt $other',
  ],
  ['%j %s %s', [1n, Symbol('s'), Object.create(null)], '1n Symbol(s) [Object: null prototype] {}'],
  ['%s %s %s %s', [new Error('e'), Map, new URL('a:b'), undefined], 'Error: e Map a:b undefined'],
])('the name %j', (template, row, name) => {
  expect(run(() => t.it.each([row])(template, () => {}))).toEqual([`ok ${name}`]);
});

test('a template names its columns', () => {
  const results = run(() =>
    t.it.each`
      a    | double
      ${1} | ${2}
      ${2} | ${5}
    `('$a to $double', ({ a, double }) => t.is(a * 2, double, 'doubles')),
  );
  expect(results).toEqual(['ok 1 to 2 > doubles', 'FAIL 2 to 5 > doubles']);
});

test('describe.each makes a group of each row, and modifiers reach every row', () => {
  const results = run(() =>
    t.describe.each(['a', 'b'])('%s', (letter) => t.it.skip.each([1, 2])(`${letter}%d`, t.fail)),
  );
  expect(results).toEqual(['skip a > a1', 'skip a > a2', 'skip b > b1', 'skip b > b2']);
});

test.each([t.it, t.describe])('an empty table fails %p, at its line', (tool) => {
  const [{ pass, subevents }] = t.intercept(() => tool.each([])('rows', () => {}));
  expect([pass, subevents[0]]).toMatchObject([
    false,
    { name: expect.stringContaining('has no rows'), trace: { file: __filename } },
  ]);
});

test('a parameter beyond the longest row fails', () => {
  const results = run(() => {
    t.it.each([[1], [1, 2]])('short', (a, b) => Math.max(a, b));
    t.it.each([[1]])('done', (a, done) => done(a));
  });
  expect(results).toEqual([
    'ok short',
    'ok short',
    expect.stringMatching(/^FAIL done > .*no row has a value number 2/),
  ]);
});

test.each([
  [() => t.it.each('ab'), 'array of rows'],
  [() => t.it.each([1], [2]), 'one array'],
  [() => t.it.each`a | b ${1}`, 'for each column'],
  [() => t.it.each`a ${1} 2`, 'for each column'],
  [() => t.it.each([1])('a'), 'needs a function'],
  [() => t.describe('a'), 'describe(name, [options], fn)'],
])('wrong arguments are an error, case %#', (declare, message) => {
  expect(() => t.intercept(declare)).toThrow(message);
});
