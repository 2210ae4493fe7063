import { join, relative } from 'node:path';
import { fail, level, pass } from '../streams';
import { details, show } from './show';

const compared = (expected: unknown, actual: unknown, columns?: number): string =>
  details({ diagnostics: { expected, actual } }, columns);
const numbered = (count: number, word = 'line'): string[] =>
  Array.from({ length: count }, (_, index) => `${word} ${index}`);

test('short values stand one above the other, and keep their types', () => {
  expect(compared(1, '1')).toBe("- expected  1\n+ actual    '1'\n");
  expect(compared(undefined, 'a\n')).toBe("- expected  undefined\n+ actual    'a\\n'\n");
});

test('two strings need quotes only where their ends would be unclear', () => {
  expect(compared("[ 'a' ]", '[]')).toBe("- expected  [ 'a' ]\n+ actual    []\n");
  expect(compared('a ', '')).toBe("- expected  'a '\n+ actual    ''\n");
});

test('a message loses what the rest repeats, and gains the name of its error', () => {
  const trace = { file: 'a.t', line: 2, column: 0 };
  const message = 'x\nno such row';
  expect(details({ trace, diagnostics: { message } })).toBe('no such row\n\nat a.t:2\n');
  expect(details({ diagnostics: { name: 'TypeError', message: 'no' } })).toBe('TypeError: no\n');
});

test('objects get a diff, in which the order of keys does not count', () => {
  expect(compared({ a: 1, b: 2 }, { b: 3, a: 1 })).toBe(
    '- expected  + actual\n\n  {\n    a: 1,\n-   b: 2,\n+   b: 3,\n  }\n',
  );
});

test('text gets a diff that shows a trailing space', () => {
  expect(compared('a\nb', 'a \nb')).toBe('- expected  + actual\n\n- a\n+ a·\n  b\n');
});

test('the characters that differ are marked in colour', () => {
  const result = fail('x', { diagnostics: { expected: 'hello', actual: 'hallo' } });
  expect(show(level([result]), { color: true })).toContain('h\x1b[7ma\x1b[27mllo');
});

test('one change is found in a huge text, a huge array and a huge line', () => {
  const lines = numbered(200_000);
  expect(compared(lines.join('\n'), lines.toSpliced(150_000, 1).join('\n'))).toContain(
    '  line 149999\n- line 150000\n  line 150001\n',
  );
  const items = numbered(20_000);
  expect(compared(items, items.with(15_000, 'odd'))).toContain("+   'odd',\n");
  const long = 'x'.repeat(1e6);
  expect(compared(`${long}a${long}`, `${long}b${long}`, 80)).toMatch(
    /^- expected {2}…x+ax+…\n.*xbx/,
  );
});

test('huge texts with nothing in common give a short diff', () => {
  const shown = compared(numbered(200_000, 'a').join('\n'), numbered(200_000, 'b').join('\n'));
  expect(shown).toContain('- … 199970 more lines\n+ b 0\n');
  expect(shown.length).toBeLessThan(1000);
});

test('the place comes with its source lines and the frames of the user', () => {
  const file = join(__dirname, 'fixtures/source.txt');
  const stack = `at ${file}:2:8\nat helper (lib.js:9:1)\nat run (/x/node_modules/a/a.js:1:1)\nat node:events:1:1`;
  expect(details({ trace: { file, line: 2, column: 8 }, diagnostics: { stack } })).toBe(`\
at ${relative('.', file)}:2:8
  1 │ first line
> 2 │     check(total, 3)
    │           ^
  3 │ last line
at helper (lib.js:9:1)
`);
});

test.each(['/dev/zero', '.', 'missing.js', 'a\0b'])('%j gives no source lines', (file) => {
  expect(details({ trace: { file, line: 1, column: 1 } })).toMatch(/^at .*:1:1\n$/);
});

test('other diagnostics are shown as they are, also one that throws', () => {
  const diagnostics = {
    message: 'no reply',
    port: 80,
    get body(): string {
      throw new Error('gone');
    },
  };
  expect(details({ diagnostics })).toBe('no reply\n\nport: 80\nbody: [threw when read: gone]\n');
});

test('a terminal gets lines that fit, and a pipe whole ones', () => {
  const message = numbered(30).join(' ');
  const result = () =>
    fail(`${message}.`, { diagnostics: { message, expected: message, actual: '' } });
  const lines = show(level([result()]), { columns: 80 })
    .split('\n')
    .slice(1);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect(show(level([result()]))).toContain(`    ${message}\n`);
});

test('a word that is longer than a line is broken, unless it is a path', () => {
  const shown = (message: string): string => details({ diagnostics: { message } }, 44);
  expect(shown('a_'.repeat(25))).toBe(`${'a_'.repeat(20)}\n${'a_'.repeat(5)}\n`);
  expect(shown('車'.repeat(25))).toBe(`${'車'.repeat(20)}\n${'車'.repeat(5)}\n`);
  expect(shown('src/'.repeat(25))).toBe(`${'src/'.repeat(25)}\n`);
});

test('a wrapped line keeps its indent, and a path among its words stays whole', () => {
  const path = `${'src/'.repeat(12)}a.js`;
  const message = `why\n  ${'word '.repeat(9)}${path} 👨‍👩‍👧 ${'e\u0301'.repeat(35)}`;
  expect(details({ diagnostics: { message } }, 44).split('\n')).toEqual([
    'why',
    '  word word word word word word word',
    '  word word',
    `  ${path}`,
    `  👨‍👩‍👧 ${'e\u0301'.repeat(35)}`,
    '',
  ]);
});

test('the further failures of a test are shown like the first', () => {
  const more = [{ message: 'second', expected: 1, actual: 2 }];
  expect(details({ diagnostics: { message: 'first', more } })).toBe(
    'first\n\nsecond\n\n- expected  1\n+ actual    2\n',
  );
});

test('a retried test says why it failed earlier, whether or not it passed in the end', () => {
  const earlierFailures = [{ errorClass: 'TypeError', message: 'no row\nat all' }];
  expect(details({ diagnostics: { message: 'late', earlierFailures } })).toBe(
    'late\n\nfailed earlier: TypeError: no row\n',
  );
  expect(show(level([pass('x', { diagnostics: { earlierFailures } })]))).toContain(
    '  ! x passed on a retry\n    failed earlier: TypeError: no row\n',
  );
});

test('a class is named once, and a cause is shown as an error', () => {
  const cause = { errorClass: 'Error', message: 'refused', port: 80, stack: 'at db.js:1:2' };
  const diagnostics = { errorClass: 'TypeError', message: 'a hook threw TypeError: no', cause };
  expect(details({ diagnostics })).toBe(
    'a hook threw TypeError: no\n\ncause: Error: refused\n  port: 80\n  at db.js:1:2\n',
  );
});
