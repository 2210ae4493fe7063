import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { events, parse, printed, shop } from './parse';

function failing(name: string, ...lines: string[]) {
  const { result, output } = parse(
    shop(`run ${name}`, printed(name, ...lines), `fail ${name}`, 'fail'),
  );
  return { ...result(name)?.diagnostics, trace: result(name)?.trace, output };
}

const frame = (func: string, place: string): string[] => [`${func}(0x1)`, `\t${place} +0x2e`];

test('a log is the message and the place, and what is printed stays output', () => {
  expect(
    failing('T', 'hello    a_test.go:7: got 1,', '        want 2', '--- FAIL: T (0.00s)'),
  ).toEqual({
    message: 'got 1,\nwant 2',
    trace: { file: 'a_test.go', line: 7, column: 0 },
    output: ['hello'],
  });
});

test('several logs keep their places, and the last is blamed', () => {
  expect(failing('T', '    a_test.go:5: starting', '    a_test.go:8: wrong')).toMatchObject({
    message: 'a_test.go:5: starting\na_test.go:8: wrong',
    trace: { line: 8 },
  });
});

test("a log of Go's own is no place", () => {
  expect(failing('T', 'WARNING: DATA RACE', '    testing.go:1319: race detected')).toEqual({
    message: 'race detected',
    output: ['WARNING: DATA RACE'],
  });
});

test('the early logs of a talkative test are output', () => {
  const logs = Array.from({ length: 100 }, (_, n) => `a_test.go:1: step ${n}`);
  const { message, output } = failing('T', ...logs.map((log) => `    ${log}`));
  expect([output, message]).toEqual([logs.slice(0, 40), logs.slice(40).join('\n')]);
});

test('a skip has the last log as its reason', () => {
  const logs = printed('T', '    a_test.go:5: looking', '    a_test.go:6: no database');
  const { result, output } = parse(shop('run T', logs, 'skip T', 'pass'));
  expect([result('T')?.skip, output]).toEqual(['no database', ['a_test.go:5: looking']]);
});

test("testify's table is reduced to its message and its error", () => {
  const rows = [
    'Error Trace:\t/work/help_test.go:4',
    '            \t\t\t\t/work/a_test.go:9',
    'Error:      \tNot equal: ',
    '            \texpected: 1',
    '            \tactual  : 2',
    'Test:       \tT',
    'Messages:   \tthe total',
  ];
  expect(
    failing('T', '    help_test.go:4: ', ...rows.map((row) => `        \t${row}`)),
  ).toMatchObject({
    message: 'the total\nNot equal:\nexpected: 1\nactual  : 2',
    stack: '/work/help_test.go:4\n/work/a_test.go:9',
  });
});

test("go-cmp's diff has plain spaces", () => {
  const diff = ['\u00a0\u00a0P{', '-\u00a0\tName: "a",', '+\u00a0\tName: "b",', '\u00a0\u00a0}'];
  const { message } = failing(
    'T',
    '    a_test.go:6: (-want +got):',
    ...diff.map((it) => `        ${it}`),
  );
  expect(message).toBe('(-want +got):\n  P{\n-   Name: "a",\n+   Name: "b",\n  }');
});

test('an example has what it printed and what it should have', () => {
  expect(failing('ExampleAdd', 'got:', 'a', 'b', 'want:', 'a', 'c')).toMatchObject({
    actual: 'a\nb',
    expected: 'a\nc',
  });
});

describe('a panic', () => {
  const PANIC = [
    ...['panic: no such row [recovered]', '\tpanic: no such row', '', 'goroutine 7 [running]:'],
    ...frame('testing.tRunner.func1', '/go/src/testing/testing.go:1399'),
    ...frame('strings.Repeat', '/go/src/strings/strings.go:538'),
    ...frame('shop.(*Cart).Add', '/work/cart.go:12'),
    ...frame('shop.T', '/work/cart_test.go:7'),
  ];

  test("is placed in the user's own code", () => {
    expect(failing('T', ...PANIC)).toEqual({
      message: 'panic: no such row',
      stack: [
        'strings.Repeat (/go/src/strings/strings.go:538)',
        'shop.(*Cart).Add (/work/cart.go:12)',
        'shop.T (/work/cart_test.go:7)',
      ].join('\n'),
      trace: { file: '/work/cart.go', line: 12, column: 0 },
      output: [],
    });
  });

  test("after a test's pass belongs to the package", () => {
    const late = printed('T', '--- PASS: T (1.00s)', ...PANIC);
    const { tree, result } = parse(shop('run T', late, 'pass T', 'fail'));
    expect(tree).toEqual(['pass shop > T', 'fail shop > the package crashed', 'fail shop']);
    expect(result('the package crashed')?.diagnostics?.message).toBe('panic: no such row');
  });

  test('for a timeout is placed where the test hangs', () => {
    const { trace, output } = failing(
      ...['T', 'panic: test timed out after 1s', '', 'goroutine 5 [running]:'],
      ...frame('testing.(*M).startAlarm.func1', '/go/src/testing/testing.go:2036'),
      ...['', 'goroutine 18 [chan receive]:'],
      ...frame('testing.(*T).Run', '/go/src/testing/testing.go:1494'),
      ...frame('shop.T', '/work/a_test.go:5'),
      ...['', 'goroutine 20 [sleep]:'],
      ...frame('time.Sleep', '/go/src/runtime/time.go:195'),
      ...frame('shop.T.func2', '/work/a_test.go:6'),
    );
    expect(trace?.line).toBe(6);
    expect(output).toContain('goroutine 18 [chan receive]:');
  });
});

describe('the path of a file', () => {
  const root = mkdtempSync(join(tmpdir(), 'go-paths-'));
  mkdirSync(join(root, 'server/cart'), { recursive: true });
  writeFileSync(join(root, 'server/go.mod'), '// The shop.\nmodule example.com/shop\n');
  writeFileSync(join(root, 'server/cart/a_test.go'), '');
  afterAll(() => rmSync(root, { recursive: true }));

  test.each([
    ['.', 'a_test.go', 'server/cart/a_test.go'],
    ['server', 'a_test.go', 'cart/a_test.go'],
    ['server/cart', 'a_test.go', 'a_test.go'],
    ['.', '/another/machine/a_test.go', 'server/cart/a_test.go'],
    ['.', 'helper.go', 'helper.go'],
  ])('from %s, for %s, is %s', (cwd, file, path) => {
    const log = printed('T', `    ${file}:3: wrong`);
    const report = events('example.com/shop/cart', 'run T', log, 'fail T', 'fail');
    expect(parse(report, { cwd: join(root, cwd) }).result('T')?.trace?.file).toBe(path);
  });
});
