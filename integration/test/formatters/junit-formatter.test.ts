import { join, relative } from 'node:path';
import {
  AbortEvent,
  type FileOutcome,
  fileResult,
  OutputEvent,
  type TestEvent,
} from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import JunitFormatter from '@testwire/formatter-junit';
import { FileJudge } from '@testwire/harness-fact';
import { TapParser } from '@testwire/tap-parser';
import { RunWriter, TestState } from '@testwire/test-state';
import fc from 'fast-check';
import { type Events, fail, group, level, pass, run } from './streams';

function report(events: TestEvent[], locations = false): { xml: string; ok: boolean } {
  const streamer = new MemoryStreamer();
  const state = TestState.create({
    replay: true,
    formatters: [new JunitFormatter({ streamer, locations })],
  });
  for (const event of events) state.postEvent(event);
  return { xml: streamer.text(), ok: state.history.testWasSuccessful };
}

const file = (name: string, events: Events, outcome?: Partial<FileOutcome>): Events =>
  group(name, events, fileResult({ name, ...outcome }));
const printed = (text: string, stream?: 'stderr') => new OutputEvent({ text, stream });

/** The working directory, from the root of the repository. */
const here = relative(join(__dirname, '../../..'), process.cwd()).replace(/.$/, '$&/');

const casesOf = (xml: string): string[] =>
  [...xml.matchAll(/<testcase classname="(.*?)" name="(.*?)"/gs)].map(([, a, b]) => `${a}: ${b}`);

test('a file is a flat suite of its innermost tests', () => {
  const trace = { file: 'a.js', line: 3, column: 5 };
  const tests = [
    group('cart', [
      pass('adds', { durationMs: 2 }),
      fail('rounds', { trace, diagnostics: { expected: 1, actual: '<1' } }),
    ]),
    pass('pays', { skip: 'offline' }),
    group('merges', [fail('twice')], { todo: 'later' }),
    new OutputEvent({ stream: 'stderr', text: 'a & b' }),
  ];
  expect(report(run(file('a.js', tests, { durationMs: 1500, startedAt: 86_400_000 }))).xml).toBe(`\
<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="4" failures="1" errors="0" time="1.500">
  <testsuite name="a.js" tests="4" failures="1" errors="0" skipped="2" time="1.500" timestamp="1970-01-02T00:00:00.000Z" file="${here}a.js">
    <testcase classname="a_js" name="cart › adds" time="0.002"/>
    <testcase classname="a_js" name="cart › rounds">
      <failure type="assertion" message="expected: 1, actual: '&lt;1'">expected: 1, actual: '&lt;1'

- expected  1
+ actual    '&lt;1'

at a.js:3:5

at test (${here}a.js:3:5)</failure>
    </testcase>
    <testcase classname="a_js" name="pays">
      <skipped message="offline">offline</skipped>
    </testcase>
    <testcase classname="a_js" name="merges › twice">
      <skipped message="todo: later">todo: later</skipped>
    </testcase>
    <system-err>a &amp; b
</system-err>
  </testsuite>
</testsuites>
`);
});

test('repeated names are numbered, also those of files', () => {
  const tests = ['x', 'x (2)', 'x', '\x1b[1mx'].map((name) => pass(name));
  expect(casesOf(report(run(group('a', tests), group('a', [pass('x')]))).xml)).toEqual([
    'a: x',
    'a: x (2)',
    'a: x (3)',
    'a: x (4)',
    'a (2): x',
  ]);
});

test('a name that a repeat has been given is taken', () => {
  const names = ['x', 'x', 'x (2)', 'x (2)', 'x (3)', 'x', 'x (1)', 'x (02)'];
  expect(
    casesOf(
      report(
        run(
          group(
            'a',
            names.map((name) => pass(name)),
          ),
        ),
      ).xml,
    ),
  ).toEqual(
    ['x', 'x (2)', 'x (2) (2)', 'x (2) (3)', 'x (3)', 'x (4)', 'x (1)', 'x (02)'].map(
      (name) => `a: ${name}`,
    ),
  );
});

test('among many names, only the repeats are numbered', () => {
  const names = Array.from({ length: 20_000 }, (_, n) => `test ${n}`);
  const { xml } = report(
    run(
      group(
        'a',
        [...names, 'test 0'].map((name) => pass(name)),
      ),
    ),
  );
  expect(casesOf(xml).filter((name) => name.endsWith(')'))).toEqual(['a: test 0 (2)']);
});

test('a crash, and a failure of the run itself, are failing cases', () => {
  const crashed = group('a', [pass('x')], { diagnostics: { problems: ['killed by SIGSEGV'] } });
  const { xml } = report(run(crashed, new AbortEvent({ reason: 'interrupted' })));
  expect(casesOf(xml)).toEqual(['a: x', 'a: (file)', '(run): (run)']);
  expect(xml).toContain('<failure type="problem" message="killed by SIGSEGV">');
});

test('a flaky pass keeps its earlier attempt, and a skipped file its reason', () => {
  const diagnostics = { flaky: true, attempts: [{ problems: [], failures: ['races'] }] };
  const flaky = group('a', [pass('races')], { pass: true, diagnostics });
  const { xml } = report(run(flaky, group('b', [], { pass: true, skip: 'no network' })));
  expect(xml).toContain('<flakyFailure type="attempt" message="races"><stackTrace>races<');
  expect(xml).toContain('<skipped message="no network">no network<');
  expect(casesOf(xml)).toEqual(['a: races', 'b: (file)']);
  expect(xml).not.toContain('<failure');
});

test.each([
  ['has no name', 'not ok 1', 'ok 1'],
  ['has no name but a place', 'not ok 1\n  ---\n  at: a.js:3:5\n  ...', 'ok 1'],
  ['has a long name', `not ok 1 - ${'x'.repeat(2000)}`, `ok 1 - ${'x'.repeat(2000)}`],
  [
    'is in a subtest without a name',
    '    not ok 1\n    1..1\nnot ok 1',
    '    ok 1\n    1..1\nok 1',
  ],
])('an earlier attempt goes to a test that %s', (_, before, after) => {
  const judged = (tap: string, known = {}, target = undefined) => {
    const judge = new FileJudge('a', { target });
    const parser = new TapParser({ onFact: (fact) => judge.accept(fact) });
    parser.write(`TAP version 13\n${tap}\n1..1\n`);
    parser.end();
    return judge.end(known);
  };
  const streamer = new MemoryStreamer();
  const formatters = [new JunitFormatter({ streamer })];
  const writer = new RunWriter(TestState.create({ replay: true, formatters }));
  writer.start();
  judged(after, { attempts: [judged(before)] }, writer);
  writer.end();
  expect(streamer.text()).toContain('<flakyFailure');
  expect(streamer.text()).not.toContain('(file)');
});

test('long output keeps its start and its end', () => {
  const lines = Array.from({ length: 50_000 }, (_, n) => new OutputEvent({ text: `line ${n}` }));
  const { xml } = report(level([...lines, pass('x')]));
  expect(xml).toMatch(/>line 0\n.*… \d+ characters cut ….*line 49999\n</s);
  expect(xml.length).toBeLessThan(112_000);
});

test('a class name has dots only between folders, and stays unique', () => {
  const files = ['test/cart.test.js', 'test/cart_test.js', '../t.d/x.t'].map((name) =>
    file(name, [pass('x')], { ok: true }),
  );
  const project = file('a.js [@shop/v1.2]', [pass('x')], { ok: true, path: 'a.js' });
  const { xml } = report(run(...files, project), true);
  expect(casesOf(xml)).toEqual([
    'test.cart_test_js: x',
    'test.cart_test_js (2): x',
    't_d.x_t: x',
    'a_js [@shop/v1_2]: x',
  ]);
  expect(xml).toContain(`name="x" file="${here}a.js"/>`);
});

test.each([
  ['in the test', 'test/a.js', '', 'test/a.js" line="7'],
  [
    'below the test',
    'src/db.js',
    'at f (src/db.js:7:1)\nat /x/test/a.js:12:3',
    'test/a.js" line="12',
  ],
  ['in a callback', 'src/db.js', 'at /x/contest/a.js:12:3', 'src/db.js" line="7'],
  ['in a library', 'node_modules/db/index.js', '', 'test/a.js'],
])('a failure %s has its place', (_, thrownIn, stack, expected) => {
  const failure = fail('x', {
    trace: { file: thrownIn, line: 7, column: 1 },
    diagnostics: { stack },
  });
  const events = () => run(file('test/a.js', [failure]));
  expect(report(events(), true).xml).toContain(`name="x" file="${here}${expected}">`);
  expect(report(events()).xml).toContain('name="x">');
});

test.each([
  ['TypeError', 'TypeError'],
  ['symbol', 'assertion'],
])('the class %s is the type %s, which GitLab reads', (errorClass, type) => {
  expect(report(level([fail('x', { diagnostics: { errorClass } })])).xml).toContain(
    `<failure type="${type}"`,
  );
});

test('a retried test has each earlier attempt', () => {
  const diagnostics = { earlierFailures: [{ message: 'busy', errorClass: 'RangeError' }] };
  const { xml } = report(level([pass('a', { diagnostics }), fail('b', { diagnostics })]));
  for (const element of ['flakyFailure', 'rerunFailure'])
    expect(xml).toMatch(
      new RegExp(`<${element} type="RangeError" message=".*busy"><stackTrace>.*busy`),
    );
  expect(xml).toContain('failures="1"');
});

test('a case has its own output', () => {
  const { xml } = report(
    level([group('a', [printed('one'), pass('x')]), printed('two'), fail('b')]),
  );
  expect(xml).toMatch(
    /"a › x">\s*<system-out>one\n<\/system-out>.*<\/failure>\s*<system-out>two\n</s,
  );
});

test('a program that runs alone has its start', () => {
  const [, start = ''] = /timestamp="(.*?)"/.exec(report(level([pass('x')])).xml) ?? [];
  expect(Math.abs(Date.now() - Date.parse(start))).toBeLessThan(600_000);
});

test('a suite that knows no time has that of its cases', () => {
  const tests = [pass('x', { durationMs: 2 }), pass('y', { durationMs: 3 })];
  expect(report(run(file('a', tests, { ok: true }))).xml).toMatch(
    /<testsuite .* time="0.005" file=/,
  );
});

describe('a report that would be too large', () => {
  const noise = '<é😀&'.repeat(10_000);
  const many = (count: number, make: (name: string) => Events) =>
    Array.from({ length: count }, (_, n) => make(`f${n}`));
  function checked(events: TestEvent[], cases: number): string {
    const { xml } = report(events);
    expect(Buffer.byteLength(xml)).toBeLessThan(20_001_000);
    expect(Buffer.byteLength(xml)).toBeGreaterThan(19_000_000);
    expect(casesOf(xml)).toHaveLength(cases);
    expect(/&(?!lt;|amp;)|\ufffd|…\n\w*;/.exec(xml)?.[0]).toBeUndefined();
    return xml;
  }

  test('keeps all of a late failure, and cuts the output of what passed', () => {
    const passing = many(160, (name) => file(name, [printed(noise), pass('x')], { ok: true }));
    const last = file('last', [printed(noise), fail('x', { diagnostics: { message: 'why' } })]);
    const xml = checked(run(...passing, last), 161);
    const at = xml.indexOf('<testsuite name="last"');
    expect(xml.slice(0, at).match(/bytes cut/g)).toHaveLength(160);
    expect(xml.slice(at).includes('bytes cut')).toBe(false);
  });

  test('shares the room among failures, and drops other output for them', () => {
    const problems = [{ kind: 'other' as const, message: `start\n${noise}end` }];
    const failing = many(160, (name) => file(name, [], { problems }));
    const xml = checked(
      run(file('ok', [printed(`chatter${noise}`), pass('x')], { ok: true }), ...failing),
      161,
    );
    expect(xml.match(/>start\n[^…]+… \d+ bytes cut …[^…]+end\n/g)).toHaveLength(160);
    expect(xml.includes('chatter')).toBe(false);
  });
});

test('any run gives legal characters, unique names, and a failure just if it failed', () => {
  const name = fc.string({
    unit: fc.constantFrom(...'a<&"\n\0\x1b\ufffe😀', '\ud800'),
    maxLength: 2,
  });
  const directive = fc.option(name, { nil: undefined, freq: 2 });
  const options = fc.record({ pass: fc.boolean(), name, todo: directive, skip: directive });
  const { item } = fc.letrec<{ item: Events[number] }>((tie) => ({
    item: fc.oneof(
      { maxDepth: 3 },
      options.map((own) => fail(own.name, { ...own, diagnostics: { message: own.name } })),
      fc
        .tuple(
          name,
          fc.array(tie('item'), { maxLength: 3 }),
          fc.option(options, { nil: undefined }),
        )
        .map((parts) => group(...parts)),
    ),
  }));
  const property = fc.property(fc.array(item, { maxLength: 3 }), fc.boolean(), (items, isRun) => {
    const { xml, ok } = report(isRun ? run(...items) : level(items));
    expect(xml).not.toMatch(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u);
    expect(new Set(casesOf(xml)).size).toBe(casesOf(xml).length);
    expect(xml.includes('<failure')).toBe(!ok);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});
