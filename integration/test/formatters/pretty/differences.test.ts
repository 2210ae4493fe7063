// Whenever an assertion finds two values unequal, the report shows how, by every route to it.
import assert from 'node:assert';
import { eventFromJson, eventToJson, ResultEvent } from '@testwire/events';
import { MemoryStreamer } from '@testwire/formatter';
import { TapFormatter } from '@testwire/formatter-tap';
import { TapParser } from '@testwire/tap-parser';
import { failureFrom, TestState } from '@testwire/test-state';
import { equal, intercept, is } from '@testwire/tools';
import { fail, level } from '../streams';
import { below } from './show';

const SEED = Number(process.env.TESTWIRE_SEED ?? 1);
const ROUNDS = 3;

function throughJson(result: ResultEvent): ResultEvent {
  return eventFromJson(JSON.parse(JSON.stringify(eventToJson(result)))) as ResultEvent;
}

function throughTap(result: ResultEvent): ResultEvent {
  const streamer = new MemoryStreamer();
  const state = TestState.create({ replay: true, formatters: [new TapFormatter({ streamer })] });
  for (const event of level([result])) state.postEvent(event);
  const events: unknown[] = [];
  const parser = new TapParser({ onFact: (fact) => events.push(fact.toEvent()) });
  parser.write(Buffer.from(streamer.text('out')));
  parser.end();
  return events.find((event) => event instanceof ResultEvent) as ResultEvent;
}

const ROUTES: Record<string, (result: ResultEvent) => ResultEvent> = {
  direct: (result) => result,
  json: throughJson,
  tap: throughTap,
  'json, then tap': (result) => throughTap(throughJson(result)),
};

/** The report by each route, without the place, whose source lines would give the answer away. */
function reports({ diagnostics }: ResultEvent): [route: string, report: string][] {
  return Object.entries(ROUTES).map(([route, carry]) => [
    route,
    below([carry(fail('x', { diagnostics }))]),
  ]);
}

function resultOf(assertion: () => unknown): ResultEvent {
  const [result] = intercept(() => void assertion()) as ResultEvent[];
  assert(result?.isFail);
  return result;
}

function expectShown(result: ResultEvent, pattern: RegExp, context = ''): void {
  for (const [route, report] of reports(result)) {
    expect(`${route} ${context}\n${report}`).toMatch(pattern);
    expect(report.length).toBeLessThan(20_000);
  }
}

const id = Symbol('id');
const named = (): unknown => function handler() {};
const classNamed = (name: string): object => new ({ [name]: class {} })[name]();
const zeros = (length: number): number[] => new Array(length).fill(0);
const bytes = (length: number, last: number): Buffer =>
  Buffer.alloc(length).fill(last, length - 10, length - 9);
class Money {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  get cents(): number {
    return this.#cents;
  }
}

/** The actual value, the expected one, and what a report must say of them. */
const PAIRS: Record<string, [unknown, unknown, RegExp]> = {
  'a no-break space': ['10\u00a0kg', '10 kg', /10\\u00a0kg/],
  'a zero-width space': ['a\u200bb', 'ab', /a\\u200bb/],
  'a look-alike': ['p\u0430y', 'pay', /U\+0430/],
  normalisation: ['cafe\u0301', 'caf\u00e9', /normalisation/],
  'a line ending': ['a\r\nb', 'a\nb', /a\\r/],
  'an invisible key': [{ 'a\u200b': 1 }, { a: 1 }, /a\\u200b/],
  'a symbol key': [{ [id]: 71 }, { [id]: 72 }, /\[Symbol\(id\)\]\n.*72\n.*71/],
  'two symbols': [Symbol('id'), Symbol('id'), /not the same value/],
  'two functions': [named(), named(), /not the same value/],
  'minus zero': [-0, 0, /^ *\+ .*-0/m],
  'a word and its text': [Number.NaN, 'NaN', /^ *- .*'NaN'/m],
  'a bigint': [71n, 71, /^ *\+ .*71n/m],
  'a hole': [new Array(1), [undefined], /\[0\]\n.*undefined\n.*\(nothing\)/],
  'a missing key': [{}, { gone: undefined }, /gone/],
  'a class': [classNamed('Cat'), classNamed('Dog'), /Dog[\s\S]*Cat/],
  'two classes': [classNamed('Cat'), classNamed('Cat'), /two prototypes, both named Cat/],
  'no prototype': [Object.create(null), {}, /\.constructor\.name/],
  'a property of an array': [Object.assign([1], { tag: 71 }), [1], /\.tag\n.*nothing.*\n.*71/],
  'a getter': [new Money(71), new Money(72), /\.cents\n.*72\n.*71/],
  'a field of an error': [
    Object.assign(new Error('no'), { status: 71 }),
    Object.assign(new Error('no'), { status: 72 }),
    /status[\s\S]*72[\s\S]*71/,
  ],
  'a cause': [new Error('no', { cause: 71 }), new Error('no', { cause: 72 }), /72[\s\S]*71/],
  'a date': [new Date(71), new Date(72), /072Z[\s\S]*071Z/],
  'the place of a pattern': [Object.assign(/a/g, { lastIndex: 71 }), /a/g, /\.lastIndex\n.*\n.*71/],
  'a boxed value': [Object(71n), Object(72n), /72n[\s\S]*71n/],
  'a view': [new DataView(Uint8Array.of(71).buffer), new DataView(Uint8Array.of(72).buffer), /71/],
  'a member': [new Set([{ a: 1 }, { a: 71 }]), new Set([{ a: 72 }, { a: 1 }]), /72[\s\S]*71/],
};

/** Each puts a value into something that is equal on both sides. */
const WRAPPERS: Record<string, (value: unknown) => unknown> = {
  object: (value) => ({ before: 1, value, after: [2] }),
  array: (value) => ['a', value],
  map: (value) => new Map([['key', value]]),
  instance: (value) => Object.assign(new Money(1), { value }),
  long: (value) => [...zeros(500), value],
  wordy: (value) => ({ text: 'x'.repeat(400_000), value }),
  deep: (value) => zeros(120).reduce<unknown>((inner) => ({ inner }), value),
  cyclic: (value) => {
    const self = { self: {}, value };
    return Object.assign(self, { self });
  },
};

describe(`with the seed ${SEED}`, () => {
  let state = SEED;
  const pick = (count: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state % count;
  };
  const names = Object.keys(WRAPPERS);

  test.each(Object.entries(PAIRS))('equal shows %s at any place', (_, [actual, expected, says]) => {
    for (let round = 0; round <= ROUNDS; round++) {
      const around = zeros(round).map(() => names[pick(names.length)] as string);
      const wrapped = (value: unknown): unknown =>
        around.reduce((inner, name) => WRAPPERS[name]?.(inner), value);
      const result = resultOf(() => equal(wrapped(actual), wrapped(expected)));
      expectShown(result, says, around.join(' in '));
    }
  });
});

test.each<[string, (last: number) => unknown, RegExp]>([
  ['a buffer', (last) => bytes(60_000, last), /\[59990\]\n.*72\n.*71/],
  ['a larger buffer', (last) => bytes(200_000, last), /\[199990\]\n.*72\n.*71/],
  ['an array', (last) => [...zeros(110_000), last], /\[110000\]\n.*72\n.*71/],
  ['a text', (last) => `${'ab '.repeat(700_000)}${last}`, /ab 72.*\n.*ab 71/],
  ['a set', (last) => new Set([...zeros(50_000).map((_, at) => -at), last]), /72\n.*71/],
  ['a map', (last) => new Map([...zeros(50_000), last].entries()), /get\(50000\)\n.*72\n.*71/],
  ['a wide object', (last) => ({ ...zeros(50_000), last }), /\.last\n.*72\n.*71/],
  ['a chain', (last) => zeros(20_000).reduce<unknown>((next) => ({ next }), last), /72\n.*71/],
])('the end of %s is compared for a library that posts both values', (_, make, says) => {
  const result = fail('x', { diagnostics: { expected: make(72), actual: make(71) } });
  expectShown(result, says);
  expect(Object.keys(throughJson(result).diagnostics ?? {})).toContain('actual');
});

test('the values of a thrown error are compared, also those of its cause', () => {
  const sides = { actual: bytes(110_000, 71), expected: bytes(110_000, 72) };
  const cause = new assert.AssertionError({ message: 'differ', operator: 'deepEqual', ...sides });
  for (const error of [cause, new Error('no', { cause }), new AggregateError([cause])])
    expectShown(failureFrom(error), /\[109990\]\n.*72\n.*71/);
});

test('is says when only the identity differs', () => {
  expectShown(
    resultOf(() => is(new Map([[1, 2]]), new Map([[1, 2]]))),
    /two objects/,
  );
});

test('small plain values gain nothing', () => {
  const diagnostics = { expected: { a: [1] }, actual: { a: ['b'] } };
  expect(throughJson(fail('x', { diagnostics })).diagnostics).toEqual(diagnostics);
});

test('a getter that throws, or leads on without end, hides no other difference', () => {
  const endless = (): object => ({
    get next() {
      return endless();
    },
  });
  const make = (last: number): object => ({
    broken: {
      get value() {
        throw new Error('gone');
      },
    },
    endless: endless(),
    last,
  });
  const result = fail('x', { diagnostics: { expected: make(72), actual: make(71) } });
  expect(below([result])).toMatch(/\.last\n.*72\n.*71/);
});
