import assert from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import * as t from '@testwire/tools';

let log;
const note =
  (text, ms = 0) =>
  async () => {
    if (ms) await sleep(ms);
    log.push(text);
  };
const run = (declare) => t.intercept(async () => declare());

beforeEach(() => {
  log = [];
});

test('tests run in order, and results keep the order of the source', async () => {
  const events = await run(() => {
    t.test('a', note('a', 10));
    t.pass('between');
    t.test('b', note('b'));
  });
  expect(log).toEqual(['a', 'b']);
  expect(events).toMatchObject(['a', 'between', 'b'].map((name) => ({ name, pass: true })));
});

test('concurrent neighbours overlap, and the next test waits for them all', async () => {
  let release;
  const events = await run(() => {
    t.test('first', note('first', 5));
    t.test('a', { concurrent: true }, () =>
      new Promise((resolve) => {
        release = resolve;
      }).then(note('a', 5)),
    );
    t.test('b', { concurrent: true }, () => note('b')().then(release));
    t.test('last', note('last'));
  });
  expect(log).toEqual(['first', 'b', 'a', 'last']);
  expect(events.map(({ name }) => name)).toEqual(['first', 'a', 'b', 'last']);
});

test('a parent waits for tests and tools that it did not await', async () => {
  const [parent] = await run(() =>
    t.test('parent', () => {
      t.rejects(sleep(5), 'tool');
      t.test('child', () => sleep(20));
    }),
  );
  expect(parent).toMatchObject({
    pass: false,
    subevents: [{ name: 'child' }, { name: 'tool' }, { count: 2 }],
  });
});

test('synchronous tests run inside a synchronous intercept', () => {
  expect(t.intercept(() => void t.test('a', () => void t.test('b', t.fail)))).toMatchObject([
    { name: 'a', pass: false, subevents: [{ name: 'b' }, { count: 1 }] },
  ]);
});

test('skip does not run, todo does, and neither fails', async () => {
  const events = await run(() => {
    t.test('a', { skip: 'why' }, note('a'));
    t.test('b', { todo: 'why' }, () => note('b')().then(t.fail));
    t.test('c', { todo: true });
    t.test('d', { skip: false }, () => t.skipAll('inside'));
  });
  expect(log).toEqual(['b']);
  expect(events).toMatchObject([
    { skip: 'why' },
    { todo: 'why', pass: false },
    { todo: '' },
    { skip: 'inside' },
  ]);
  expect(events.some(({ isFail }) => isFail)).toBe(false);
});

test('hooks wrap tests at every depth, and clean up in reverse', async () => {
  await run(() => {
    t.beforeEach(note('before', 1));
    t.afterEach(note('after'));
    t.teardown(note('end'));
    t.test('parent', () => {
      t.afterEach(note('inner after'));
      t.teardown(note('down 1'));
      t.teardown(note('down 2', 1));
      t.test('child', note('child'));
    });
  });
  expect(log).toEqual([
    'before',
    'before',
    'child',
    'inner after',
    'after',
    'down 2',
    'down 1',
    'after',
    'end',
  ]);
});

test('a failed beforeEach leaves out the body but not the clean-up', async () => {
  const [result] = await run(() => {
    t.beforeEach(() => assert.fail('no'));
    t.afterEach(note('after'));
    t.test('a', note('body'));
  });
  expect([log, result.pass]).toEqual([['after'], false]);
});

test('a timeout fails the tests inside too, and each cleans up', async () => {
  const [parent, next] = await run(() => {
    t.test('parent', { timeout: 50 }, () => {
      t.teardown(note('parent down'));
      t.test('stuck', () => new Promise(() => t.teardown(note('stuck down', 1))));
      t.test('queued', note('queued'));
    });
    t.test('next', note('next'));
  });
  expect(log).toEqual(['stuck down', 'parent down', 'next']);
  expect(parent.subevents.slice(0, 3)).toMatchObject(
    ['stuck', 'queued', 'timed out after 50 ms'].map((name) => ({ name, pass: false })),
  );
  expect(next.pass).toBe(true);
});

test.each([
  ['node:assert', () => assert.deepStrictEqual({ a: 1 }, { a: 2 })],
  ['expect', () => expect({ a: 1 }).toEqual({ a: 2 })],
])('what %s throws is a failure with the values and the place', async (_name, body) => {
  const [{ subevents }] = await run(() => t.test('a', body));
  expect(subevents[0]).toMatchObject({
    pass: false,
    trace: { file: __filename },
    diagnostics: { actual: { a: 1 }, expected: { a: 2 } },
  });
});

test.each([undefined, null, 'text', Object.create(null)])(
  'throwing %p fails the test',
  async (value) => {
    expect(await run(() => t.test('a', () => Promise.reject(value)))).toMatchObject([
      { pass: false },
    ]);
  },
);

test.each([
  [[() => {}], 'name'],
  [['a'], 'needs a function'],
  [['a', { skpi: true }, () => {}], '"skpi"'],
  [['a', { timeout: '5s' }, () => {}], 'milliseconds'],
  [['a', () => {}, { timeout: 500 }], 'test(name, [options], fn)'],
  [['a', function* () {}], 'generator'],
])('wrong arguments are an error, case %#', (args, message) => {
  expect(() => t.intercept(() => t.test(...args))).toThrow(message);
});
