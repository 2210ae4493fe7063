import { AbortEvent, OutputEvent, type TestEvent } from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import JunitFormatter from '@testwire/formatter-junit';
import { TestState } from '@testwire/test-state';
import fc from 'fast-check';
import { type Events, fail, group, level, pass, run } from './streams';

function report(events: TestEvent[]): { xml: string; ok: boolean } {
  const streamer = new MemoryStreamer();
  const state = TestState.create({ replay: true, formatters: [new JunitFormatter({ streamer })] });
  for (const event of events) state.postEvent(event);
  return { xml: streamer.text(), ok: state.history.testWasSuccessful };
}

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
  expect(report(run(group('a.js', tests, { durationMs: 1500 }))).xml).toBe(`\
<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="4" failures="1" errors="0" time="1.500">
  <testsuite name="a.js" tests="4" failures="1" errors="0" skipped="2" time="1.500">
    <testcase classname="a.js" name="cart › adds" time="0.002"/>
    <testcase classname="a.js" name="cart › rounds">
      <failure type="assertion" message="expected: 1, actual: '&lt;1'">expected: 1
actual: '&lt;1'
at a.js:3:5</failure>
    </testcase>
    <testcase classname="a.js" name="pays">
      <skipped message="offline"/>
    </testcase>
    <testcase classname="a.js" name="merges › twice">
      <skipped message="todo: later"/>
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
  expect(xml).toContain('<flakyFailure type="attempt" message="races">');
  expect(xml).toContain('<skipped message="no network"/>');
  expect(xml).not.toContain('<failure');
});

test('long output keeps its start and its end', () => {
  const lines = Array.from({ length: 50_000 }, (_, n) => new OutputEvent({ text: `line ${n}` }));
  const { xml } = report(level([...lines, pass('x')]));
  expect(xml).toMatch(/>line 0\n.*… \d+ characters cut ….*line 49999\n</s);
  expect(xml.length).toBeLessThan(110_000);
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
