import { type Fact, FileResult } from '@testwire/harness-fact';
import { TapParser } from '@testwire/tap-parser';
import { first, lines, parse } from './parse';

const PLAIN = { pass: true, name: undefined, todo: undefined, skip: undefined };

test.each([
  ['ok', {}],
  ['not ok 7', { pass: false, number: 7 }],
  ['ok 1 - half-way', { name: 'half-way' }],
  ['ok 1 -1 is negative', { name: '-1 is negative' }],
  ['ok 3rd try', { name: '3rd try', number: undefined }],
  ['ok\t2\ttabs', { name: 'tabs', number: 2 }],
  ['not ok 1 a # todo soon', { pass: false, name: 'a', todo: 'soon' }],
  ['ok 1 # Skipped: no oven', { skip: 'no oven' }],
  ['ok 1 a # SKIP -', { name: 'a', skip: '' }],
  ['not ok 1 # TODO & SKIP hot', { pass: false, todo: 'hot', skip: 'hot' }],
  ['not ok 1 a \\# TODO b', { pass: false, name: 'a # TODO b' }],
  ['ok 1 a\\\\# TODO \\#2', { name: 'a\\', todo: '#2' }],
  ['ok 1 page#skip', { name: 'page#skip' }],
  ['ok 1 bug #12 # SKIP', { name: 'bug #12', skip: '' }],
  ['ok 1 a # b # todo', { name: 'a # b # todo' }],
  ['ok 1 C:\\new', { name: 'C:\\new' }],
  ['ok 1 a # time=1.5s', { name: 'a', durationMs: 1500 }],
  ['ok 1 opens {', { name: 'opens {' }],
])('reads the point %j', (line, fields) => {
  expect(first(line)).toMatchObject({ ...PLAIN, ...fields });
});

test.each(['okay', 'ok: 1', 'not okay', '  not ok', '2..3', '1..1 todo', 'TAP version 12', '}'])(
  '%j is output, and fails nothing',
  (noise) => {
    const { ok, facts } = parse(lines('ok', noise, '1..1'));
    expect(facts.flatMap(({ output }) => output ?? [])).toEqual([noise]);
    expect(ok).toBe(true);
  },
);

test('fills in the attributes of its facts', () => {
  const { facts } = parse(
    lines(
      'hi',
      '# Subtest: g',
      '    #',
      '    not ok - a',
      '    1..1',
      'not ok 1 - g',
      'Bail out! x',
    ),
    { file: 'a.t' },
  );
  const id = facts.find(({ isSubtest }) => isSubtest)?.isSubtest;
  expect(facts).toMatchObject([
    { start: 'a.t', summary: 'a.t', parsedFromHandle: undefined },
    { output: 'hi', parsedFromString: 'hi', parsedFromHandle: 'STDOUT', lineNumber: 1 },
    { summary: 'Subtest: g', hide: true, nested: 0 },
    { summary: '', hide: true, nested: 1, inSubtest: id },
    { parserSelect: 'TAP' },
    { summary: 'a', causesFail: true, incrementsCount: true, number: 1, nested: 1, lineNumber: 4 },
    { setsPlan: [1], inSubtest: id, number: undefined },
    { summary: 'g', isSubtest: expect.any(String), inSubtest: undefined, nested: 0 },
    { terminate: 255, causesFail: true, diagnostics: true, parsedFromString: 'Bail out! x' },
  ]);
});

test('standard error is only output, and any amount of it leaves the TAP whole', () => {
  const facts: Fact[] = [];
  const parser = new TapParser({ onFact: (fact) => facts.push(fact) });
  parser.write('ok 1 - g {\n');
  parser.write('not ok\n'.repeat(5000), 'stderr');
  parser.write('    ok\n    1..1\n}\n1..1\n');
  parser.end();
  const errors = facts.filter((fact) => fact.parsedFromHandle === 'STDERR' && fact.diagnostics);
  expect(errors).toHaveLength(5000);
  expect(facts.filter((fact) => fact.causesFail)).toEqual([]);
  expect(facts.find((fact) => fact.isSubtest)?.summary).toBe('g');
});

describe('subtests', () => {
  test.each([
    ['announced', ['# Subtest: g', '    ok - a', '    1..1', 'ok - g']],
    ['named inside', ['    # Subtest: g', '    ok - a', '    1..1', 'ok - g']],
    ['bare', ['\tok - a', '\t1..1', 'ok - g']],
    ['in braces', ['ok - g # time=2ms {', '    1..1', '    ok - a', '}']],
    ['with the brace first', ['ok - g { # TODO', '    not ok - a', '    1..1', '}']],
    [
      'with the brace after YAML',
      ['ok - g', '  ---', '  a: 1', '  ...', '{', '    ok - a', '    1..1', '}'],
    ],
    ['with noise', ['# Subtest: g', '    ok - a', '{', '  b: 1', '}', '    1..1', 'ok - g']],
  ])('nest when %s', (_, texts) => {
    expect(parse(lines(...texts, '1..1'))).toMatchObject({ ok: true, tree: ['.a', 'g'] });
  });

  test('a Subtest comment alone opens none', () => {
    expect(
      parse(lines('# Subtest: a', 'ok 1 - a', '1..1')).facts.some((fact) => fact.isSubtest),
    ).toBe(false);
  });

  test('a bare 1..0 skips a file, but not a subtest', () => {
    const plans = (text: string) =>
      parse(text).facts.flatMap(({ setsPlan }) => (setsPlan ? [setsPlan] : []));
    expect(plans('1..0\n')).toEqual([[0, 'SKIP', '']]);
    expect(plans('    1..0\nok\n    1..0 # SKIP why\nok\n')).toEqual([[0], [0, 'SKIP', 'why']]);
  });

  test.each([
    [['1..1', 'ok - g {', '    1..1', '    ok']],
    [['1..1', 'ok - g # time=1ms {']],
    [['1..1', 'ok', '    not ok']],
    [['    ok', '    1..1', '1..0']],
  ])('fail when left open: %j', (texts) => {
    expect(parse(lines(...texts)).ok).toBe(false);
  });
});

describe('documents in a row', () => {
  const document = (plan: number, points: number) =>
    `TAP version 13\n1..${plan}\n${'ok\n'.repeat(points)}`;

  test('are numbered on', () => {
    const { ok, facts } = parse(`TAP version 14\nok 1\n1..1\nTAP version 14\n1..2\nok 2\nok 1\n`);
    expect(facts.flatMap(({ number }) => number ?? [])).toEqual([1, 3, 2]);
    expect(ok).toBe(true);
  });

  test.each([
    [document(3, 2) + document(1, 2), 'document 1 planned 3 and ran 2 tests'],
    [`${document(1, 1)}TAP version 13\n`, 'document 2 gave no plan and ran 0 tests'],
  ])('are each judged: %j', (text, error) => {
    expect(parse(text)).toMatchObject({ ok: false, errors: expect.arrayContaining([error]) });
  });
});

test('pragma +strict fails noise, in its own level and until it is turned off', () => {
  expect(parse(lines('pragma +strict', 'noise', 'ok', '1..1')).ok).toBe(false);
  expect(parse(lines('pragma +strict', 'pragma -strict', 'noise', 'ok', '1..1')).ok).toBe(true);
  expect(parse(lines('    pragma +strict', '    ok', '    1..1', 'ok', 'noise', '1..1')).ok).toBe(
    true,
  );
});

test('nothing counts after a bail-out', () => {
  const { tree, facts } = parse(lines('ok - a', '    Bail out! \\#1', 'Bail out! again', 'ok - b'));
  expect(tree).toEqual(['a']);
  expect(facts.filter((fact) => fact.terminate).map((fact) => fact.toEvent())).toMatchObject([
    { reason: '#1' },
  ]);
});

describe('a stream of facts', () => {
  const PLAN = 'T2_EVENT: {"sets_plan":[1,"",null],"event":1}';
  const POINT = 'T2_EVENT: {"_summary":"café","increments_count":1,"event":1}';

  test('takes no raw line for TAP, and finds a fact after unfinished output', () => {
    const { ok, facts } = parse(lines('T2_FORMATTER: EventStream', 'not ok', PLAN, `50%${POINT}`));
    expect(facts.map((fact) => fact.parserSelect ?? fact.output)).toEqual([
      'EventStream',
      'not ok',
      undefined,
      '50%',
      undefined,
    ]);
    expect(ok).toBe(true);
  });

  test('can be known from the start', () => {
    expect(parse(lines('not ok', PLAN, POINT), { facts: true }).ok).toBe(true);
  });

  test('fails on a damaged fact', () => {
    expect(parse(lines(PLAN, POINT, 'T2_EVENT: {"cut')).ok).toBe(false);
  });

  test('cannot hide a failure behind TAP', () => {
    expect(parse(lines('ok', '1..1', 'T2_EVENT: {"causes_fail":1}')).ok).toBe(false);
  });

  test('switches to the encoding that it names', () => {
    const text = lines('T2_FORMATTER: EventStream', 'T2_ENCODING: latin1', PLAN, POINT);
    const { tree, facts, errors } = parse(Buffer.from(text, 'latin1'));
    expect({ tree, errors, encoding: facts[1]?.encoding }).toEqual({
      tree: ['café'],
      errors: [],
      encoding: 'latin1',
    });
  });
});

test('no-break spaces read as spaces', () => {
  const text = lines(
    'TAP version 14',
    '1..2',
    '    ok 1',
    '    1..1',
    'ok 1 - a',
    'not ok 2 - b # TODO c',
  );
  const { tree, results, ok } = parse(text.replaceAll(' ', '\u00a0'));
  expect([tree, results[2]?.todo, ok]).toEqual([['.', 'a', 'b'], 'c', true]);
  expect(parse(lines('1..1', 'ok 1', 'not\u00a0ok 2')).ok).toBe(false);
});

test.each([
  [['1..1', 'ok 1', '1..1'], 'a second plan; the first is on output line 1'],
  [['ok 1', '1..2', 'ok 2'], 'a test follows the closing plan on output line 2'],
])('%j gives its result a plan error', (texts, error) => {
  const file = new FileResult({ file: 'a', name: 'a', job: 1 });
  file.addFacts(...parse(lines(...texts)).facts);
  file.stop(0);
  expect(file.planErrors).toEqual([error]);
});

describe('text before a stream of facts', () => {
  const facts = [
    'T2_FORMATTER: EventStream',
    'T2_EVENT: {"_summary":"real","increments_count":1}',
    'T2_EVENT: {"sets_plan":[1]}',
  ];

  test('is output, though it looks like a test point', () => {
    const printed = ['not ok 1 - printed', '# remark', 'noise'];
    const parsed = parse(lines(...printed, ...facts));
    expect([parsed.tree, parsed.ok]).toEqual([['real'], true]);
    expect(parsed.facts.flatMap(({ output }) => output ?? [])).toEqual(printed);
    expect(parsed.facts.find((fact) => fact.incrementsCount)?.lineNumber).toBe(5);
  });

  test('is TAP once it has a plan, and a hint says what became of the facts', () => {
    const { ok, errors } = parse(lines('1..3', ...facts));
    expect(ok).toBe(false);
    expect(errors).toEqual(['the stream holds facts, but TAP came first, so they are only output']);
  });
});
