import { AbortEvent, CommentEvent, LogEvent, OutputEvent } from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import { PrettyFormatter } from '@testwire/formatter-pretty';
import { TestState } from '@testwire/test-state';
import fc from 'fast-check';
import { fail, group, level, pass, run } from '../streams';
import { below, show } from './show';

const comment = (message: string) => new CommentEvent({ message });
const heading = (message: string) => new CommentEvent({ message, role: 'heading' });
const bookkeeping = (message: string) => new CommentEvent({ message, role: 'bookkeeping' });
const stdout = (text: string) => new OutputEvent({ text });
const stderr = (text: string) => new OutputEvent({ stream: 'stderr', text });

test('a line for each file, each failure once below it, and a summary', () => {
  const closing = { diagnostics: { message: '1 subtest failed' }, isEcho: true };
  const cart = group('cart', [group('totals', [pass('adds'), fail('rounds')], closing)]);
  const events = run(
    group('a.t', [pass('x'), pass('y', { skip: true })], { pass: true, durationMs: 1234 }),
    group('b.t', [cart]),
    group('c.t', [], { pass: true, skip: 'no network' }),
  );
  expect(show(events, { timer: true })).toBe(`\
PASS a.t  1 passed, 1 skipped · 1.23 s
FAIL b.t  1 failed, 1 passed

  ✗ cart › totals › rounds

SKIP c.t  no network

Failed b.t
Files  1 failed, 1 passed, 1 skipped
Tests  1 failed, 2 passed, 1 skipped
       counting innermost tests and assertions, in 3 top-level tests or groups
FAILED
`);
});

test('the summary says what it counts only where that is in doubt', () => {
  expect(show(run(group('a.t', [pass('x'), pass('y')])))).toContain('Tests  2 passed\nPASSED');
  expect(show(run(group('a.t', [heading('cart'), pass('x'), pass('y')])))).toContain(
    'Tests  2 passed\n       counting each assertion\n',
  );
});

test.each([false, true])('an unnamed assertion is shown by its place (verbose: %s)', (verbose) => {
  const trace = { file: '/nowhere/cart.js', line: 12, column: 1 };
  const unnamed = [
    fail('', { trace, diagnostics: { operator: 'is' } }),
    fail('', { trace }),
    fail(''),
  ];
  const shown = show(run(group('a.t', unnamed)), { verbose });
  for (const title of ['is() at cart.js:12', 'assertion at cart.js:12', 'unnamed test 3'])
    expect(shown.split(`✗ ${title}\n`)).toHaveLength(verbose ? 3 : 2);
});

test('verbose shows the whole tree', () => {
  const cart = group('cart', [
    comment('hello'),
    pass('adds', { durationMs: 250 }),
    group('empty', []),
  ]);
  const events = [cart, group('later', [pass('half'), fail('rest', { todo: 'soon' })])];
  expect(show(run(group('a.t', events)), { verbose: true })).toContain(`\
a.t
  ▸ cart
    │ hello
    ✓ adds (250 ms)
    ✓ empty
  ▸ later
    ✓ half
    ○ rest (todo: soon)
PASS a.t  3 passed, 1 todo
`);
});

test('what only its result says of a subtest applies to the failures inside', () => {
  const todo = group('later', [group('inner', [fail('excused')])], { todo: true });
  const nameless = group('', [fail('real')], { name: 'named last' });
  expect(below([todo, nameless])).toBe('  ✗ named last › real\n');
  expect(show(level([group('later', [fail('excused')], { todo: true })]))).toMatch(
    /1 todo\nPASSED/,
  );
});

test('a subtest that fails for a reason of its own is shown as well', () => {
  const closing = { diagnostics: { message: 'the hook threw' } };
  expect(below([group('cart', [fail('adds')], closing)])).toBe(
    '  ✗ cart › adds\n\n  ✗ cart\n    the hook threw\n',
  );
});

test('a passing todo is pointed out', () => {
  expect(below([group('cart', [pass('merges', { todo: 'soon' })])])).toBe(
    '  ! cart › merges passes, but is marked todo: soon\n',
  );
});

test('a failure gets the output that came with it, and no other', () => {
  const events = [
    stdout('old'),
    pass('a'),
    stdout('before'),
    fail('b'),
    comment('after'),
    pass('c'),
  ];
  expect(below(events)).toBe('  ✗ b\n    output\n    │ before\n    │ after\n');
});

test('what a subtest prints after its last failure goes with that failure', () => {
  const events = [group('cart', [fail('b'), stdout('after')])];
  expect(below(events)).toBe('  ✗ cart › b\n    output\n    │ after\n');
});

test('headings open the path of a failure, and bookkeeping is left out', () => {
  const tape = [heading('cart'), fail('is equal'), heading('till'), pass('ok'), fail('is equal')];
  expect(below([...tape, bookkeeping('tests 3')])).toBe(
    '  ✗ cart › is equal\n\n  ✗ till › is equal\n',
  );
  expect(below([heading('cart'), heading('totals'), fail('x')])).toBe('  ✗ cart › totals › x\n');
  expect(below([bookkeeping('random seed: 42'), fail('x')])).toBe('  ✗ x\n');
});

test.each(['seed 42', 'connecting', 'tests 3'])('the comment %j is output, and no name', (text) => {
  expect(below([comment(text), fail('x')])).toBe(`  ✗ x\n    output\n    │ ${text}\n`);
});

test('verbose shows each line of output once', () => {
  const warning = new LogEvent({ level: 'warning', message: 'line 4' });
  const events = [stdout('line 1'), fail('x'), comment('line 2'), stderr('line 3'), pass('y')];
  const closing = { diagnostics: { problems: ['crashed'] } };
  const file = group('a.t', [...events, warning, stdout('line 5')], closing);
  expect(show(run(file), { verbose: true }).match(/(?<=line )\d/g)).toEqual([...'12345']);
});

test('verbose writes each line at once, and the name of a subtest with its first', () => {
  const streamer = new MemoryStreamer();
  const formatter = new PrettyFormatter({ streamer, verbose: true, color: false });
  const state = TestState.create({ replay: true, formatters: [formatter] });
  const written = run(group('a.t', [group('cart', [stdout('hi'), pass('x')])])).map((event) => {
    const { length } = streamer.text();
    state.postEvent(event);
    return streamer.text().slice(length);
  });
  expect(written.slice(1, 5)).toEqual(['a.t\n', '', '  ▸ cart\n    │ hi\n', '    ✓ x\n']);
});

test('a long line of output is cut once', () => {
  expect(below([stdout('a'.repeat(5000)), fail('x')])).toMatch(
    / a{1000}… \(4000 more characters\)\n$/,
  );
});

test('problems come with the last output, and standard error stays with its file', () => {
  const diagnostics = { problems: ['exited with code 3'], warnings: ['left a process running'] };
  const warning = new LogEvent({ level: 'warning', message: 'low on disk' });
  expect(below([stderr('boom'), pass('a'), warning, stdout('bye')], { diagnostics })).toBe(`\
  ✗ exited with code 3

    last output
    │ bye

  ! left a process running

    warnings
    │ low on disk

    stderr
    │ boom
`);
});

test('an exit code is shown unless the failing tests explain it', () => {
  const exiting = (exit: number) => ({
    diagnostics: { exit, problems: [`exited with code ${exit}`] },
  });
  expect(below([fail('x')], exiting(1))).toBe('  ✗ x\n');
  expect(below([fail('x')], exiting(255))).toContain('✗ exited with code 255');
  expect(below([pass('x')], exiting(1))).toContain('✗ exited with code 1');
});

test('long output keeps its start and its end, and says where it is cut', () => {
  const lines = Array.from({ length: 1003 }, (_, index) => stdout(`line ${index}`));
  const shown = below([...lines, fail('x')]);
  expect(shown).toContain('│ line 29\n    │ … 943 lines cut\n    │ line 973\n');
  expect(shown).toMatch(/line 1001\n.*line 1002\n$/);
});

test('a failing file shows more of its standard error, and its attempts only as a count', () => {
  const lines = Array.from({ length: 777 }, (_, index) => stderr(`line ${index}`));
  const attempts = [{ failures: ['x'], problems: [] }];
  const shown = below([...lines, fail('x')], { diagnostics: { attempts } });
  expect(shown).toMatch(/^ {2}✗ x\n\n {2}! all 2 attempts failed\n/);
  expect(shown).toContain('│ line 249\n    │ … 277 lines cut\n    │ line 527\n');
});

test('a flaky pass shows its earlier attempt', () => {
  const attempts = [{ failures: ['races'], problems: ['exited with code 1'] }];
  const closing = { pass: true, diagnostics: { flaky: true, attempts } };
  expect(show(run(group('a.t', [pass('races')], closing)))).toContain(`\
FLAKY a.t  1 passed

  ! attempt 1 failed
    ✗ races
    exited with code 1

Files  1 flaky
`);
});

test('a bail-out, and a failure of the run itself, say why', () => {
  const bailed = group('cart', [fail('connects'), new AbortEvent({ reason: 'no database' })]);
  expect(show(level([bailed]))).toMatch(/✗ cart › connects\n\n.*✗ Bail out! +no database\n/);
  const events = run(group('a.t', [pass('x')]), new AbortEvent({ reason: 'interrupted' }));
  expect(show(events)).toMatch(/interrupted\n\nFiles {2}1 passed\n.*\nFAILED\n$/);
});

test('the diagnostics of a passing result are never read', () => {
  const result = pass('x');
  const read = jest.fn();
  Object.defineProperty(result, 'diagnostics', { get: read });
  show(run(group('a.t', [result])), { verbose: true });
  expect(read).not.toHaveBeenCalled();
});

test('no text of a test reaches the terminal as a control character', () => {
  const unit = fc.constantFrom('a', '\n', '\r', '\x1b', '[2J', '\x9b', '\x07', '\b', '\u202e');
  const property = fc.property(fc.string({ unit }), fc.boolean(), (text, verbose) => {
    const trace = { file: text, line: 1, column: 1 };
    const values = { expected: text, actual: `${text}\n.`, [text]: { [text]: new Error(text) } };
    const diagnostics = { message: text, stack: text, problems: [text], ...values };
    const attempts = [{ failures: [text], problems: [text] }];
    const inside = [
      fail(text, { trace, diagnostics }),
      fail(text, { diagnostics: { diff: text } }),
    ];
    const events = [comment(text), fail(text), stdout(text), stderr(text), group(text, inside)];
    const closing = { diagnostics: { problems: [text], warnings: [text], bail: text, attempts } };
    const files = [
      group(text, [...events, pass(text, { todo: text }), pass(text, { skip: text })], closing),
      group(text, [], { pass: true, skip: text }),
    ];
    const shown = show(run(...files, stderr(text), new AbortEvent({ reason: text })), { verbose });
    expect(shown).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

describe('colour', () => {
  const saved = process.env;
  afterEach(() => {
    process.env = saved;
  });

  test.each([
    [{}, 80, true],
    [{}, undefined, false],
    [{ NO_COLOR: '1' }, 80, false],
    [{ TERM: 'dumb' }, 80, false],
    [{ FORCE_COLOR: '0' }, 80, false],
    [{ FORCE_COLOR: '1', NO_COLOR: '1' }, undefined, true],
  ])('with %j and %s columns is %s', (env, columns, isColored) => {
    process.env = env;
    const shown = show(level([pass('x')]), { columns, color: undefined });
    expect(shown.includes('\x1b[32m')).toBe(isColored);
  });
});
