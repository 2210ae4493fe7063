import { createSecretKey } from 'node:crypto';
import { inspect, isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { CommentEvent, equal, intercept, notEqual, throws } from '@testwire/tools';
import fc from 'fast-check';

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

/** A class whose one private field shows only through the method `key`. */
const showing = (key, show = (value) => value) => {
  class Box {
    #value;
    label = 'box';
    constructor(value) {
      this.#value = value;
    }
    [key]() {
      return show(this.#value);
    }
  }
  return (value) => new Box(value);
};

const secret = showing('reveal');

class Facade {
  constructor(inner) {
    this.inner = inner;
  }
  get value() {
    return this.inner.reveal();
  }
}

class Link {
  #value;
  #next;
  constructor(value, next) {
    this.#value = value;
    this.#next = next ?? this;
  }
  get value() {
    return this.#value;
  }
  get next() {
    return this.#next;
  }
}

class Vector {
  #x;
  constructor(x) {
    this.#x = x;
  }
  get negated() {
    return new Vector(-this.#x);
  }
  get neighbours() {
    return new Set([new Vector(this.#x + 1), new Vector(this.#x - 1)]);
  }
  get x() {
    return this.#x;
  }
}

class Detailed extends Error {
  #detail;
  constructor(detail) {
    super('failed');
    this.#detail = detail;
  }
  toJSON() {
    return { detail: this.#detail, stack: this.stack };
  }
}

const form = (value) => {
  const data = new FormData();
  data.append('a', String(value));
  return data;
};
const nest = (depth, wrap, core) => Array.from({ length: depth }).reduce(wrap, core);
const outcome = (tool, a, b) =>
  intercept(() => tool(a, b)).map((event) => event.pass ?? event.message);

describe.each([
  (n) => new URLSearchParams({ a: n }),
  (n) => new Headers({ a: n }),
  form,
  (n) => new URL(`https://example.com/${n}`),
  (n) => new Money(n),
  (n) => ({ list: [new Map([['k', new Set([0, new Money(n)])]])] }),
  (n) => new Map([[new Money(n), 1]]),
  (n) => new Error('a', { cause: new Money(n) }),
  (n) => new AggregateError([new Error(n)]),
  (n) => new DOMException(n),
  (n) => new Detailed(n),
  (n) => Object(n),
  (n) => Object(BigInt(n)),
  (n) => new Date(n),
  (n) => new Event(n),
  (n) => Buffer.from([0, n]),
  (n) => Uint8Array.of(n).buffer,
  (n) => createSecretKey(Buffer.from([n])),
  (n) => new WeakRef(n === 1 ? Math : JSON),
  (n) => new Intl.Locale(n === 1 ? 'en' : 'fr'),
  (n) => Object.assign(new Array(100).fill(0), { extra: new Money(n) }),
  (n) => ({ [Symbol.for('key')]: n }),
  (n) => nest(5000, (next) => new Link(0, next), new Link(n)),
  (n) => nest(20_000, (inner) => ({ inner }), n),
  (n) => new Facade(secret(n)),
  showing('toJSON'),
  showing('toString', String),
  showing('valueOf'),
  showing('entries', (n) => [['key', n]]),
  showing(Symbol.toPrimitive),
  showing(inspect.custom),
  showing(Symbol.iterator, (n) => [0, n].values()),
])('%s', (make) => {
  test('equals its like, without a warning', () => {
    const other = make(1);
    expect(outcome(equal, make(1), other)).toEqual([true]);
    expect(outcome(notEqual, make(1), other)).toEqual([false]);
  });

  test('differs from another', () => {
    expect(outcome(equal, make(1), make(2))).toEqual([false]);
    expect(outcome(notEqual, make(1), make(2))).toEqual([true]);
  });
});

test.each([
  [(n) => ({ price: new Money(n) }), '.price.cents'],
  [(n) => new Map([['a', new Set([new Money(n)])]]), '.get("a")[a member].cents'],
  [showing('toJSON', (n) => ({ n })), '.toJSON().n'],
  [showing(Symbol.iterator, (n) => [n].values()), '[entries][0]'],
])('a failure shows where %s differs', (make, path) => {
  const [{ diagnostics }] = intercept(() => equal(make(1), make(2)));
  expect(diagnostics.firstDifference).toEqual({ path, actual: 1, expected: 2 });
});

test('getters that throw, or change from read to read, tell nothing apart', () => {
  let reads = 0;
  class Odd extends Money {
    get broken() {
      throw new Error(`read ${reads++}`);
    }
    get ticket() {
      return { number: reads++ };
    }
  }
  expect(outcome(equal, new Odd(1), new Odd(1))).toEqual([true]);
  expect(outcome(equal, new Odd(1), new Odd(2))).toEqual([false]);
});

test('an id that is handed out on demand tells nothing apart, but its neighbours do', () => {
  expect(
    outcome(equal, new CommentEvent({ message: 'a' }), new CommentEvent({ message: 'a' })),
  ).toEqual([true]);
  let reads = 0;
  const stamped = showing('toJSON', (value) => ({ stamp: reads++, value }));
  expect(outcome(equal, stamped(1), stamped(1))).toEqual([true]);
  expect(outcome(equal, stamped(1), stamped(2))).toEqual([false]);
});

test('the order of public members does not count because a conversion shows it', () => {
  class Tags {
    constructor(...tags) {
      this.tags = new Set(tags);
    }
    toJSON() {
      return [...this.tags];
    }
  }
  expect(outcome(equal, new Tags(1, 2), new Tags(2, 1))).toEqual([true]);
});

test('values without an end are compared in part, with a warning', () => {
  const counter = showing(Symbol.iterator, function* (n) {
    for (;;) yield n++;
  });
  for (const make of [counter, (n) => new Vector(n)]) {
    expect(outcome(equal, make(1), make(1))).toEqual([true, expect.stringMatching(/no end/)]);
    expect(outcome(equal, make(1), make(2))).toEqual([false]);
  }
});

test('own getters without an end fail', () => {
  const endless = () => ({
    get more() {
      return endless();
    },
  });
  expect(outcome(equal, endless(), endless())).toEqual([false]);
});

test('a getter that writes to its object leaves the compared values as they were', () => {
  class Cart {
    items = [1];
    declare kept?: number;
    get total() {
      this.kept ??= this.items.length;
      return this.kept;
    }
  }
  const cart = new Cart();
  expect(outcome(equal, cart, new Cart())).toEqual([true]);
  expect(cart).not.toHaveProperty('kept');
});

test('a promise that an instance keeps is a warning, and one in plain data a failure', () => {
  class Job {
    ready = Promise.resolve();
  }
  expect(outcome(equal, new Job(), new Job())).toEqual([true, expect.any(String)]);
  expect(outcome(equal, { ...new Job() }, { ...new Job() })).toEqual([false]);
});

test("another realm's built-ins are compared as our own", () => {
  const source =
    '({ list: [1], when: new Date(0), tags: new Set([1]), error: new TypeError("a") })';
  const own = { list: [1], when: new Date(0), tags: new Set([1]), error: new TypeError('a') };
  const other = runInNewContext(source);
  expect(outcome(equal, other, own)).toEqual([true]);
  expect(outcome(equal, own, other)).toEqual([true]);
  expect(outcome(equal, other, { ...own, error: new RangeError('a') })).toEqual([false]);
  const raise = () => runInNewContext('null.x');
  const results = [TypeError, Error, RangeError].flatMap((type) => outcome(throws, raise, type));
  expect(results).toEqual([true, true, false]);
});

test('an iterator is not used up', () => {
  const [a, b] = [[1].values(), [1].values()];
  const box = showing(Symbol.iterator);
  expect(outcome(equal, a, b)).toEqual([true, expect.stringMatching(/nothing was compared/)]);
  outcome(equal, box(a), box(b));
  class Queue {
    #items = [1];
    *[Symbol.iterator]() {
      while (this.#items.length > 0) yield this.#items.shift();
    }
  }
  const queue = new Queue();
  outcome(equal, queue, new Queue());
  expect([...queue]).toEqual([1]);
  expect([...a, ...b]).toEqual([1, 1]);
});

test('what shows nothing gets a warning, unless it has nothing', () => {
  class Secret {
    #value = 1;
    reveal() {
      return this.#value;
    }
  }
  class Empty {}
  for (const make of [() => new WeakMap(), () => [new Secret()], () => new Blob(['a'])])
    expect(outcome(equal, make(), make())).toEqual([
      true,
      expect.stringMatching(/nothing was compared/),
    ]);
  for (const make of [() => new Empty(), () => new Map(), () => new Headers(), () => new Error()])
    expect(outcome(equal, make(), make())).toEqual([true]);
});

test('on data, it agrees with node:assert', () => {
  const data = fc.anything({
    key: fc.constantFrom('a', 'b'),
    values: [fc.constantFrom(0, -0, Number.NaN, '', null, undefined)],
    maxKeys: 2,
    maxDepth: 3,
    withBoxedValues: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
  });
  const pairs = fc.oneof(fc.clone(data, 2), fc.tuple(data, data));
  fc.assert(
    fc.property(pairs, ([a, b]) => outcome(equal, a, b).join() === String(isDeepStrictEqual(a, b))),
    { seed: 1, numRuns: 3000 },
  );
});
