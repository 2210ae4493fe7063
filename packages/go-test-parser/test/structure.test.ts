import { events, json, parse, printed, shop } from './parse';

describe('nesting', () => {
  test('a package is a file, and a slash starts a subtest', () => {
    const { tree, ok, facts } = parse(
      shop('run TestA', 'run TestA/b', 'run TestA/b/c', 'skip TestA/b/c', 'pass TestA/b') +
        shop('pass TestA', 'pass'),
    );
    expect(tree).toEqual([
      'skip shop > TestA > b > c',
      'pass shop > TestA > b',
      'pass shop > TestA',
      'pass shop',
    ]);
    expect(facts.filter(({ report }) => report?.file)).toHaveLength(2);
    expect(ok).toBe(true);
  });

  test.each([
    ['has ended', ['run T/a', 'pass T/a', 'run T/a/b', 'pass T/a/b']],
    ['is reported late', ['run T/a', 'run T/a/b', 'pass T/a', 'pass T/a/b']],
    ['is paused', ['run T/a', 'pause T/a', 'run T/a/b', 'pass T/a/b', 'cont T/a', 'pass T/a']],
  ])('a name keeps its slash beside a test that %s', (_, steps) => {
    const { tree } = parse(shop('run T', ...steps, 'pass T', 'pass'));
    expect(tree.slice(0, 2).sort()).toEqual(['pass shop > T > a', 'pass shop > T > a/b']);
  });

  test('each run under -count is a test', () => {
    const { tree } = parse(shop('run T', 'fail T', 'run T', 'pass T', 'fail'));
    expect(tree).toEqual(['fail shop > T', 'pass shop > T', 'fail shop']);
  });

  test('parallel tests keep their own subtests and logs', () => {
    const { tree, result } = parse(
      shop('run A', 'run B', 'run A/x', 'run B/x', printed('A/x', '    a_test.go:3: wrong')) +
        shop('pass B/x', 'fail A/x', 'pass B', 'fail A', 'fail'),
    );
    expect(tree.join()).toBe(
      'pass shop > B > x,pass shop > B,fail shop > A > x,fail shop > A,fail shop',
    );
    expect(result('A')?.diagnostics).toBeUndefined();
  });

  test('packages that interleave come out whole, however long they wait', () => {
    const names = Array.from({ length: 3000 }, (_, n) => `TestWithALongName${n}`);
    const packages = ['a', 'b', 'c'];
    const { tree, ok } = parse([
      ...names.flatMap((name) => packages.map((it) => events(it, `run ${name}`, `pass ${name}`))),
      ...['b', 'a', 'c'].map((it) => events(it, 'pass')),
    ]);
    expect(tree).toEqual(
      packages.flatMap((it) => [...names.map((name) => `pass ${it} > ${name}`), `pass ${it}`]),
    );
    expect(ok).toBe(true);
  });

  test('events may lack their package', () => {
    expect(parse(events(undefined, 'run T', 'pass T', 'pass')).tree).toEqual([
      'pass  > T',
      'pass ',
    ]);
  });
});

test('times are kept', () => {
  const Time = '2026-03-01T12:00:00.123456789+01:00';
  const { result, facts } = parse([
    json({ Time, Action: 'start', Package: 'shop' }),
    json({ Action: 'pass', Package: 'shop', Test: 'T', Elapsed: 0.07 }),
    json({ Action: 'pass', Package: 'shop', Elapsed: 1.1 }),
  ]);
  expect([result('T')?.durationMs, result('shop')?.durationMs]).toEqual([70, 1100]);
  expect(facts.map(({ report }) => report?.startedAt)).toContain(
    Date.UTC(2026, 2, 1, 11, 0, 0, 123),
  );
});

test("output is kept without Go's bookkeeping, and a line in pieces is joined", () => {
  const { output } = parse(
    shop('run T', ['T', '=== RUN   T\n', 'one ', 'line\n', 'no end', '--- PASS: T (0.00s)\n']) +
      shop(
        'pass T',
        printed('', 'PASS', 'coverage: 50.0% of statements', 'ok  \tshop\t0.1s'),
        'pass',
      ),
  );
  expect(output).toEqual(['one line', 'no end', 'coverage: 50.0% of statements']);
});

describe('a package', () => {
  const PASSING = shop('run T', 'pass T', 'pass');

  test('without tests is skipped, and fails only a run that has none', () => {
    const none = events('docs', printed('', '?   \tdocs\t[no test files]'), 'skip');
    const { ok, result } = parse(none + PASSING);
    expect([ok, result('docs')?.skip]).toEqual([true, 'no test files']);
    expect(parse(none)).toMatchObject({ ok: false, problems: ['the report holds no test'] });
  });

  test('fails for its TestMain', () => {
    expect(
      parse(shop('run T', 'pass T', printed('', 'PASS', 'exit status 3'), 'fail')),
    ).toMatchObject({
      tree: ['pass shop > T', 'fail shop'],
      problems: ['the package failed outside its tests: exit status 3'],
    });
  });

  test('that is said to pass still fails for a test', () => {
    expect(parse(shop('run T', 'run T/a', 'fail T/a', 'pass T', 'pass')).ok).toBe(false);
  });

  test('that fails in plain output fails the report', () => {
    expect(parse(`${PASSING}--- FAIL: TestRate (0.00s)\nFAIL\ttax\t0.01s\n`)).toMatchObject({
      ok: false,
      problems: [expect.stringContaining('without -json')],
    });
  });

  test('that starts again was cut off', () => {
    const { tree } = parse(shop('start', 'run T', 'pass T', 'start') + PASSING);
    expect(tree).toEqual(['pass shop > T', 'fail shop', 'pass shop > T', 'pass shop']);
  });
});

describe('a test without a closing event', () => {
  test.each([
    ['its package', ['run T', printed('T', '--- PASS: T (0.00s)'), 'pass']],
    ['its parent', ['run A', 'run A/T', 'pass A', 'pass']],
    ['its next run', ['run T', 'run T', 'pass T', 'pass']],
  ])('fails at the end of %s', (_, steps) => {
    const { ok, result } = parse(shop(...steps));
    expect([ok, result('T')?.diagnostics?.message]).toEqual([false, 'the test never ended']);
  });

  test('has its result if output without a newline has hidden that from Go 1.19', () => {
    const hidden = printed('T/a', 'done--- PASS: T (0.00s)', '    --- SKIP: T/a (0.00s)');
    const { tree } = parse(shop('run T', 'run T/a', hidden, 'pass'));
    expect(tree).toEqual(['skip shop > T > a', 'pass shop > T', 'pass shop']);
  });
});

describe('a benchmark', () => {
  const MEASURED = ['BenchmarkA/x-2 \t', '  100\t 12 ns/op\n'];
  const started = (name: string): (string | string[])[] => [`run ${name}`, printed(name, name)];

  test.each([
    ['1.19', [printed('', 'BenchmarkA', 'BenchmarkA/x'), ['', ...MEASURED]]],
    ['1.20', [...started('BenchmarkA'), ...started('BenchmarkA/x'), ['BenchmarkA/x', ...MEASURED]]],
  ])('of Go %s passes with its measurement', (_, steps) => {
    const { tree, output } = parse(
      shop(printed('', 'goos: linux'), ...steps, printed('', 'PASS'), 'pass'),
    );
    expect(tree).toEqual(['pass shop > BenchmarkA > x', 'pass shop > BenchmarkA', 'pass shop']);
    expect(output).toContain(MEASURED.join('').trimEnd());
  });

  test('that ends the process fails', () => {
    const last = printed('BenchmarkB', 'exit status 1');
    const { tree } = parse(
      shop('run BenchmarkA', 'run BenchmarkB', last, printed('', 'FAIL\tshop\t1s'), 'fail'),
    );
    expect(tree).toEqual(['pass shop > BenchmarkA', 'fail shop > BenchmarkB', 'fail shop']);
  });

  test('that -list only names is no test', () => {
    expect(parse(shop(printed('', 'BenchmarkA'), 'pass')).tree).toEqual(['skip shop']);
  });
});

describe('a failed build', () => {
  const ERROR = './cart_test.go:3:28: undefined: nope';
  const ImportPath = 'shop [shop.test]';
  const built = [
    json({ ImportPath, Action: 'build-output', Output: `# ${ImportPath}\n` }),
    json({ ImportPath, Action: 'build-output', Output: `${ERROR}\n` }),
  ];
  const failed = [...built, json({ ImportPath, Action: 'build-fail' })];
  const unbuilt = shop('start', printed('', 'FAIL\tshop [build failed]'), 'fail');

  test.each([
    ['Go 1.24', [...failed, json({ Action: 'fail', Package: 'shop', FailedBuild: ImportPath })]],
    ['no package', failed],
    ['Go 1.19', [`# ${ImportPath}\n${ERROR}\nFAIL\tshop [build failed]\n`]],
    ['Go 1.23', [`# ${ImportPath}\n${ERROR}\n`, unbuilt]],
    ['the vet of Go 1.23', [`# shop\n# [shop]\n${ERROR}\n`, unbuilt]],
  ])('of %s has the errors and their place', (_, chunks) => {
    const { tree, result } = parse(chunks);
    expect(tree).toEqual(['fail shop > the build failed', 'fail shop']);
    expect(result('the build failed')).toMatchObject({
      diagnostics: { message: ERROR },
      trace: { file: './cart_test.go', line: 3, column: 28 },
    });
  });

  test('fails its package also without the errors', () => {
    const { tree, problems } = parse(
      `${shop('run T', 'pass T', 'pass')}FAIL\ttax [setup failed]\n`,
    );
    expect([tree.at(-1), problems]).toEqual(['fail tax', ['the setup failed']]);
  });

  test('of an import is named by each package that it fails', () => {
    const blame = (Package: string) => json({ Action: 'fail', Package, FailedBuild: ImportPath });
    const { tree, problems } = parse([...failed, blame('tax'), blame('till')]);
    expect(tree).toEqual(['fail tax > the build failed in shop', 'fail tax', 'fail till']);
    expect(problems).toEqual(['the build failed in shop']);
  });

  test('of an import has its errors before Go 1.24 too, but only if a package fails for it', () => {
    const errors = `# tax\n${ERROR}\n`;
    const { tree, result } = parse(errors + unbuilt);
    expect(tree).toEqual(['fail shop', 'fail tax > the build failed', 'fail tax']);
    expect(result('the build failed')?.diagnostics?.message).toBe(ERROR);
    expect(parse(errors + shop('run T', 'pass T', 'pass')).ok).toBe(true);
  });

  test('is not assumed for a warning, unless the output stops there', () => {
    const passing = shop('run T', 'pass T', 'pass');
    expect(parse([...built, passing]).ok).toBe(true);
    expect(parse([passing, ...built]).problems).toEqual(['the output is cut off during a build']);
  });
});
