import type { Fact } from '@testwire/harness-fact';
import { TapParser } from '@testwire/tap-parser';
import { first, lines, parse } from './parse';

describe('text', () => {
  test("under mocha's point is its message and stack, whatever it looks like", () => {
    const text = ['  no', '    ok 5', '  Error: no', '    ok 5', '      at f (a.js:3:4)'];
    const { results } = parse(lines('not ok 1 a', ...text, '# tests 1', '1..1'));
    expect(results).toMatchObject([
      {
        diagnostics: { message: 'Error: no\n  ok 5', stack: 'at f (a.js:3:4)' },
        trace: { line: 3 },
      },
    ]);
  });

  test('from Test::More gives the place and the values', () => {
    const result = first(
      'not ok - a',
      "#   Failed test 'a'",
      '#   at t/a.t line 7.',
      "#          got: '1'",
      '#     expected: undef',
      '# Looks like you failed 1 test of 1.',
    );
    expect(result?.diagnostics).toStrictEqual({ actual: '1', expected: undefined });
    expect(result?.trace).toMatchObject({ file: 't/a.t', line: 7 });
  });

  test.each([
    ['bats', ['(in test file a.x, line 7)']],
    ['cmocka', ['a.x:7: error: Failure!']],
    [
      'tappy',
      [
        'Traceback (most recent call last):',
        '  File "case.py", line 1, in run',
        '  File "a.x", line 7, in test',
      ],
    ],
  ])('from %s gives the place', (_, notes) => {
    const result = first('not ok', ...notes.map((note) => `# ${note}`));
    expect(result).toMatchObject({
      diagnostics: { message: notes.join('\n') },
      trace: { file: 'a.x', line: 7 },
    });
  });

  test("from Perl's standard error finds its test, if it is written first", () => {
    const facts: Fact[] = [];
    const parser = new TapParser({ onFact: (fact) => facts.push(fact) });
    const report = (indent: string, line: number) => [
      `${indent}#   Failed test 'a'`,
      `${indent}#   at a.t line ${line}.`,
    ];
    parser.write(
      lines('a warning', ...report('    ', 1), ...report('', 2), '# why', ...report('', 3)),
      'stderr',
    );
    parser.write(lines('    not ok 1 - a', '    1..1', 'not ok 1 - a', '1..1'));
    parser.end();
    expect(
      facts.filter((fact) => fact.incrementsCount).map((fact) => fact.toEvent()),
    ).toMatchObject([
      { trace: { line: 1 } },
      { trace: { line: 2 }, diagnostics: { message: 'why' } },
    ]);
    expect(facts.flatMap(({ output }) => output ?? [])).toEqual(['a warning', ...report('', 3)]);
  });

  test('from GLib comes before its point', () => {
    const { results } = parse(
      lines('# random seed: R02S0', '1..3', 'not ok 1 /a', '# ERROR:a.c:4:f: no', 'not ok 2 /b'),
    );
    expect(results.map((result) => result.diagnostics?.message)).toEqual([
      undefined,
      'ERROR:a.c:4:f: no',
    ]);
  });

  test('after YAML is the name of the next test', () => {
    expect(first('not ok', '  ---', '  a: 1', '  ...', '# next')?.diagnostics).toEqual({ a: 1 });
  });
});

describe('bats', () => {
  test('has its time in the name', () => {
    expect(first('1..1', 'ok 1 adds in 22ms # skip')).toMatchObject({
      name: 'adds',
      durationMs: 22,
    });
    expect(first('1..1', 'ok 1 - answers in 22ms')?.name).toBe('answers in 22ms');
  });

  test('cannot excuse a failure by its name', () => {
    const text = lines('1..1', 'not ok 1 finds # TODO notes', '# (in test file a.bats, line 1)');
    expect(parse(text)).toMatchObject({ ok: false, tree: ['finds # TODO notes'] });
  });
});

test('cmocka has a plan for each group', () => {
  const group = (name: string) => lines('1..1', `ok 1 - ${name}`, '# ok - group');
  expect(parse(group('a') + group('b'))).toMatchObject({ ok: true, tree: ['a', 'b'] });
  expect(parse(lines('1..1', 'ok 1', '1..1', 'ok 1')).ok).toBe(false);
});

describe('the kernel', () => {
  const ktap = (indent: string) => [
    'KTAP version 1',
    '1..2',
    'not ok 1 a # SKIP',
    `${indent}KTAP version 1`,
    `${indent}# Subtest: g`,
    `${indent}ok 1 b`,
    'ok 2 g',
  ];

  test.each(['  ', '    '])('nests KTAP by %j, with no nested plan', (indent) => {
    expect(parse(lines(...ktap(indent)))).toMatchObject({ ok: true, tree: ['a', '.b', 'g'] });
  });

  test.each(['[    1.20] ', '<6>[12.5][    T1] ', '[Mon Jan  5 10:00:00 2026] '])(
    'is read behind %j',
    (stamp) => {
      const text = lines(...['booting', ...ktap('    ')].map((line) => stamp + line));
      expect(parse(text)).toMatchObject({ ok: true, tree: ['a', '.b', 'g'] });
    },
  );

  test('nests kselftest behind comments, where a bail-out ends one program', () => {
    const inner = [
      'TAP version 13',
      '1..3',
      'ok 1 x # XFAIL old',
      '# a.c:5:y:no',
      'not ok 2 y',
      'Bail out!',
    ];
    const { tree, results } = parse(
      lines(
        'TAP version 13',
        '1..2',
        '# selftests: a',
        ...inner.map((line) => `# ${line}`),
        'not ok 1 a # exit=1',
        'ok 2 b',
      ),
    );
    expect(tree).toEqual(['.x', '.y', 'a', 'b']);
    expect(results).toMatchObject([
      { pass: false, todo: 'old' },
      { trace: { file: 'a.c', line: 5 } },
      { diagnostics: { message: expect.stringContaining('exit=1') } },
      {},
    ]);
  });

  test("has rules that no other producer's stream meets", () => {
    const text = lines(
      'TAP version 13',
      '# TAP version 13',
      '# not ok 1',
      '# 1..3',
      '[1.0] not ok',
      'ok 1 # XFAIL',
      '1..1',
    );
    expect(parse(text)).toMatchObject({ ok: true, tree: ['# XFAIL'] });
  });
});

test("kselftest's nesting may be written with no-break spaces", () => {
  const inner = ['# TAP version 13', '# 1..1', '#\u00a0ok\u00a01\u00a0a'];
  const text = lines('TAP version 13', '1..1', '# selftests: g', ...inner, 'ok 1 g');
  expect(parse(text)).toMatchObject({ ok: true, tree: ['.a', 'g'] });
});
