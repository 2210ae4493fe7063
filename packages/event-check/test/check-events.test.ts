import {
  array,
  assertEvents,
  call,
  checkEvents,
  DNE,
  end,
  event,
  field,
  match,
  prop,
  T,
} from '@testwire/event-check';
import { CommentEvent, ResultEvent, TestEvent } from '@testwire/events';

const trace = { file: '/app/cart.test.js', line: 7, column: 3 };
const failure = new ResultEvent({ name: 'adds', trace, diagnostics: { actual: 3, expected: 4 } });
const note = new CommentEvent({ message: 'hello' });

class Coverage extends TestEvent {
  readonly eventType = 'coverage';
  percent = 75;
  grade(): string {
    return 'C';
  }
  get broken(): never {
    throw new Error('no data');
  }
}

const pathsOf = (...args: Parameters<typeof checkEvents>) =>
  checkEvents(...args).map(({ path }) => path);

/** Compares two values as the `actual` of a result. */
const differencesOf = (actual: unknown, expected: unknown) =>
  checkEvents(
    new ResultEvent({ diagnostics: { actual } }),
    event('result', { diagnostics: { actual: expected } }),
  );

describe('lists', () => {
  test('further events are allowed without end(), and are differences with it', () => {
    expect(checkEvents([failure, note], array([event('result')]))).toEqual([]);
    expect(checkEvents([failure, note], array([event('result'), end()]))).toEqual([
      { path: 'events[1]', found: 'event("comment"): "hello"', expected: 'nothing' },
    ]);
  });

  test('a missing event is a difference', () => {
    expect(checkEvents([], array([event('result')]))).toEqual([
      { path: 'events[0]', found: 'nothing', expected: 'event("result")' },
    ]);
  });

  test('a plain list, or one check, allows no further events', () => {
    expect(pathsOf([failure, note], [event('result')])).toEqual(['events[1]']);
    expect(pathsOf([failure, note], event('result'))).toEqual(['events[1]']);
    expect(pathsOf([note], [])).toEqual(['events[0]']);
  });

  test('every difference is listed, at any depth', () => {
    const subtest = new ResultEvent({ name: 'cart', subevents: [failure] });
    const inner = event('result', [call('diagnostics', { actual: 5 }), prop('line', 8)]);
    expect(pathsOf([subtest], [event('result', { pass: true, subevents: [inner] })])).toEqual([
      'events[0].pass',
      'events[0].subevents[0].diagnostics.actual',
      'events[0].subevents[0].diagnostics.expected',
      'events[0].subevents[0].trace.line',
    ]);
  });
});

describe('events', () => {
  test('are named by type or by class', () => {
    for (const type of ['coverage', 'Coverage', 'CoverageEvent']) {
      expect(pathsOf(new Coverage(), event(type))).toEqual([]);
    }
    expect(pathsOf(failure, event('reslt'))).toEqual(['events[0]']);
  });

  test('call reads getters and calls methods, and field reads only what is stored', () => {
    const rows = [call('grade', 'C'), call('causesFail', false), field('percent', 75)];
    expect(pathsOf(new Coverage(), event('coverage', rows))).toEqual([]);
    expect(checkEvents(new Coverage(), event('coverage', [field('causesFail', false)]))).toEqual([
      { path: 'events[0].causesFail', found: 'nothing', expected: 'false' },
    ]);
  });

  test('a misspelt field does not match undefined', () => {
    expect(pathsOf(new Coverage(), event('coverage', { precent: undefined }))).toHaveLength(1);
  });

  test('a getter that throws is a difference', () => {
    expect(checkEvents(new Coverage(), event('coverage', { broken: DNE() }))).toMatchObject([
      { found: 'an error when read: no data' },
    ]);
  });

  test('prop reads the trace, and fails without one', () => {
    const rows = [prop('file', match(/cart\.test\.js$/)), prop('line', 7), prop('column', 3)];
    expect(pathsOf(failure, event('result', rows))).toEqual([]);
    expect(pathsOf(note, event('comment', rows))).toHaveLength(3);
  });

  test('the stack and the duration in diagnostics count only if named', () => {
    const thrown = new ResultEvent({
      diagnostics: { message: 'x', stack: 'at f', duration_ms: 0 },
    });
    expect(pathsOf(thrown, event('result', { diagnostics: { message: 'x' } }))).toEqual([]);
    expect(pathsOf(thrown, event('result', { diagnostics: { message: 'x', stack: 'g' } }))).toEqual(
      ['events[0].diagnostics.stack'],
    );
    expect(differencesOf({ stack: [1] }, {})).toHaveLength(1);
  });
});

describe('values', () => {
  const cycle = (): object => {
    const value: Record<string, unknown> = {};
    value.self = value;
    return value;
  };

  test.each<[unknown, unknown]>([
    [Number.NaN, Number.NaN],
    [{ a: ['text', 0] }, { a: [match(/ex/g), 0], b: DNE() }],
    [[1, 2], array([T()])],
    [undefined, DNE()],
    [new Set([1, { a: 2 }]), new Set([{ a: T() }, 1])],
    [new Map([['a', 1n]]), new Map([['a', 1n]])],
    [new Date(5), new Date(5)],
    [new TypeError('bad'), new TypeError('bad')],
    [cycle(), cycle()],
  ])('%p matches', (actual, expected) => {
    expect(differencesOf(actual, expected)).toEqual([]);
    expect(differencesOf(actual, expected)).toEqual([]);
  });

  test.each<[unknown, unknown]>([
    [1, '1'],
    [0, -0],
    [0, T()],
    [1, T],
    [null, DNE()],
    [undefined, match(/undefined/)],
    [{ a: 1 }, {}],
    [{}, { a: undefined }],
    [[1], []],
    [[], {}],
    [/a/, /a/i],
    ['a', /a/],
    [new Date(5), new Date(6)],
    [new Set([1]), new Set()],
    [new Map([[1, 2]]), new Map([[1, 3]])],
    [new TypeError('bad'), new TypeError('worse')],
    [new TypeError('bad'), new RangeError('bad')],
    [new URLSearchParams('a=1'), new URLSearchParams('a=2')],
    [new WeakMap(), new WeakMap()],
  ])('%p does not match %p', (actual, expected) => {
    expect(differencesOf(actual, expected)).not.toEqual([]);
  });

  test('long strings are shown where they part', () => {
    const [difference] = differencesOf(`${'x'.repeat(5000)}cat`, `${'x'.repeat(5000)}dog`);
    expect(difference?.found).toMatch(/^…"x{40}cat"$/);
    expect(difference?.expected).toMatch(/^…"x{40}dog"$/);
  });

  test('a literal with checks in it is described by its shape', () => {
    expect(differencesOf(5, { a: T(), b: 1 })).toMatchObject([{ expected: 'an object with a, b' }]);
  });
});

test.each<[string, () => unknown]>([
  ['would match every list', () => array([])],
  ['Nothing may follow end()', () => array([end(), event('result')])],
  ['in one list', () => (array as (...args: unknown[]) => unknown)([T()], end())],
  ['not empty', () => match(/(?:)/)],
  ['got "text"', () => match('text' as never)],
  ['file, line, column, but got "lin"', () => prop('lin' as never, 1 as never)],
  ['a name and the expected value', () => (call as (name: string) => unknown)('pass')],
  ['but got call()', () => event('result', call('pass', true) as never)],
  ['but got undefined', () => event('result', undefined)],
  ['but got T()', () => event('result', [T() as never])],
  ['in one list', () => event('result', [], call('pass', true) as never)],
  ['but got T()', () => checkEvents([note], T() as never)],
  ['but got undefined', () => checkEvents([note], undefined as never)],
  ['end() belongs in array', () => checkEvents([note], [end() as never])],
  ['await missing', () => checkEvents(Promise.resolve([]) as never, [])],
  ['events[1] is 5', () => checkEvents([note, 5 as never], [])],
])('misuse is an error that says: %s', (text, misuse) => {
  expect(misuse).toThrow(text);
  expect(misuse).toThrow(expect.objectContaining({ name: 'TestwireError' }));
});

test('assertEvents throws every difference, with its place', () => {
  expect(() => assertEvents([failure], [event('result', { isFail: true })])).not.toThrow();
  expect(() => assertEvents([failure], [event('result', { pass: true }), event('log')])).toThrow(
    expect.objectContaining({
      name: 'AssertionError',
      differences: [expect.objectContaining({ trace }), expect.anything()],
      message: [
        'The events do not match (2 differences):',
        '',
        'events[0].pass (posted at /app/cart.test.js:7:3)',
        '  found:    false',
        '  expected: true',
        '',
        'events[1]',
        '  found:    nothing',
        '  expected: event("log")',
      ].join('\n'),
    }),
  );
});

test('a difference can show a value that contains itself', () => {
  const actual = { self: {} };
  actual.self = actual;
  const events = [new ResultEvent({ diagnostics: { actual } })];
  expect(() => assertEvents(events, array([event('result', { diagnostics: 1 })]))).toThrow(
    '[Circular]',
  );
});
