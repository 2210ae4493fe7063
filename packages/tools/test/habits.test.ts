import * as t from '@testwire/tools';
import { runProgram, writeProgram } from './run-program';

const run = (declare) => t.intercept(async () => void declare());
/** Keeps the source as it is written here, whatever compiles this file. */
const compile = (source) => new Function(`return ${source}`)();
const inside = async (declare) => (await run(declare)).flatMap(({ subevents }) => subevents ?? []);

describe('a function that declares a parameter', () => {
  test.each([
    '(done) => { const never = () => done(); }',
    'function (done) { Promise.resolve().then(done); }',
    'async t => { t.equal(1, 1); }',
    '({ expect }) => {}',
    '(t, done) => { () => done(); }',
    'e=>{[].map(t=>e(t))}',
    '(whenReady) => { () => whenReady(); }',
    '({ body(done) { () => ({ done }); } }).body',
  ])('fails if it relies on it: %s', async (source) => {
    const failure = { pass: false, diagnostics: { message: expect.stringMatching(/async/) } };
    expect((await inside(() => t.test('a', compile(source))))[0]).toMatchObject(failure);
    for (const hook of [t.beforeEach, t.afterEach, t.teardown]) {
      const events = await run(() => [hook(compile(source)), t.test('a', () => {})]);
      expect(events.some(({ isFail }) => isFail)).toBe(true);
    }
  });

  test.each([
    '(t) => {}',
    '(t) => { void t; }',
    '(done) => { /* done() */ ["done()", /done()/, `done()`, { done: 1 }.done]; }',
    '(done) => { { const { done } = [].values().next(); String(done); } }',
    't=>{[1].map(t=>t.x);for(let t of[1])t.x;try{}catch(t){t.x}(function(){var t=[];t.x})}',
    '(size = 1) => size.toFixed()',
    '(...rest) => rest.length',
    'function (size) { if (size === void 0) { size = 1; } size.toFixed(); }',
    'function (options) { options = options || {}; options.x; }',
    '(callback) => { callback?.(); }',
    '(n) => Array.from({ length: n > 0 ? n : 3 })',
  ])('runs if it does without it: %s', async (source) => {
    expect(await inside(() => t.test('a', compile(source)))).toMatchObject([{ count: 0 }]);
  });

  test.each([
    '((unused) => {}).bind(null)',
    'function (_x) { return (() => {}).apply(this, arguments); }',
    '(signal) => String(signal)',
  ])('runs with a warning if that cannot be told: %s', async (source) => {
    const events = await inside(() => t.test('a', compile(source)));
    expect(events).toMatchObject([{ level: 'warning' }, { count: 0 }]);
  });
});

describe('a generator', () => {
  function* steps() {}
  async function* asyncSteps() {}
  test.each([steps, asyncSteps, steps.bind(null), () => steps(), async () => asyncSteps()])(
    'fails as a hook: %s',
    async (fn) => {
      for (const hook of [t.beforeEach, t.afterEach, t.teardown]) {
        const events = await run(() => [hook(fn), t.test('a', () => {})]);
        expect(events.some(({ isFail }) => isFail)).toBe(true);
      }
    },
  );

  test('may be stored by a hook', async () => {
    const store = compile('() => (Object().ids = (function* () {})())');
    expect(await run(() => [t.beforeEach(store), t.test('a', () => {})])).toMatchObject([
      { pass: true },
    ]);
  });
});

describe.each(['skip', 'todo'])('%s', (option) => {
  test.each(['', 0, null, undefined, false, Number.NaN])('of %p excuses nothing', async (value) => {
    expect(await run(() => t.test('a', { [option]: value }, t.fail))).toMatchObject([
      { isFail: true },
    ]);
  });

  test.each([[1], [{}], [[]], [() => false], [Promise.resolve()]])('of %p is an error', (value) => {
    expect(() => t.intercept(() => t.test('a', { [option]: value }, t.pass))).toThrow(
      'boolean or a reason',
    );
  });
});

const promise = Promise.resolve(1);
const thrower = () => {
  throw new Error('no');
};

test.each([
  [() => t.isNot(promise, null), /await/],
  [() => t.isNot(null, promise), /await/],
  [() => t.is(promise, 1), /await/],
  [() => t.notEqual(promise, 1), /await/],
  [() => t.notEqual([promise], [1]), /await/],
  [() => t.equal(promise, Promise.resolve(2)), /await/],
  [() => t.matches(promise, /a/), /await/],
  [() => t.throws(promise), /rejects/],
  [() => t.throws(thrower, promise), /await/],
  [() => t.throws(thrower, async () => true), /async/],
  [() => t.is(undefined), /missing/],
  [() => t.isNot(1), /missing/],
  [() => t.equal(), /missing/],
  [() => t.notEqual(1), /missing/],
  [() => t.matches('a'), /missing/],
  [() => t.ok(), /missing/],
  [() => t.matches('a', ''), /checks nothing/],
  [() => t.matches('a', /b|/), /checks nothing/],
  [() => t.throws(thrower, {}), /checks nothing/],
  [() => t.throws(thrower, []), /checks nothing/],
  [() => t.throws(thrower, undefined), /checks nothing/],
  [() => t.throws(thrower, '', 'name'), /checks nothing/],
  [() => t.throws(thrower, { message: /(?:)/ }), /checks nothing/],
  [() => t.rejects(async () => thrower(), {}), /checks nothing/],
])('%s fails and says why', async (assertion, why) => {
  expect(await run(assertion)).toMatchObject([
    { pass: false, diagnostics: { message: expect.stringMatching(why) } },
  ]);
});

test.each([
  () => t.is(promise, promise),
  () => t.isNot(promise, Promise.resolve(1)),
  () => t.equal({ promise }, { promise }),
  () => t.notEqual([promise, 1], [1, 2]),
  () => t.isNot(new Proxy({}, { get: () => () => {} }), null),
  () => t.is(undefined, undefined),
  () => t.matches('', /^$/),
  () => t.matches('1', /^\d*$/),
  () => t.throws(thrower, undefined, 'name'),
  () => t.throws(thrower, undefined, undefined),
])('%s passes', async (assertion) => {
  expect(await run(assertion)).toMatchObject([{ pass: true }]);
});

describe('a callback on what another test opened', () => {
  const program = (listener, open = "test('opens', { todo: true }, open);") =>
    runProgram(`import { EventEmitter } from 'node:events';
      const bus = new EventEmitter();
      const open = () => { const timer = setInterval(() => bus.emit('tick') && clearInterval(timer), 1); };
      const listen = () => new Promise((resolve) => bus.on('tick', ${listener}).on('tick', resolve));
      ${open} test('listens', listen);`);

  test('counts in the test that bound it', () => {
    expect(program('bindToTest(() => pass())').status).toBe(0);
    expect(program('bindToTest(() => fail())').stdout).toMatch(/^not ok 2 - listens\n/m);
  });

  test('fails the test that bound it if it throws', () => {
    const { stdout } = program(
      "bindToTest(() => { setImmediate(process.exit); throw new Error('boom'); })",
    );
    expect(stdout).toMatch(/Subtest: listens\n +not ok 1 - uncaught exception: Error: boom/);
  });

  test('is told of bindToTest', () => {
    expect(program('() => isNot(1, 1)')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('bindToTest'),
    });
  });

  test('is not excused by a todo that is still open', () => {
    const { status } = runProgram(`test('todo', { todo: true }, async () => {
      let late;
      await test('opens', () => { late = sleep(1).then(() => fail()); });
      await late;
    });`);
    expect(status).toBe(1);
  });
});

describe('a failure in a program that has not joined its parent', () => {
  const stderrOf = (start, source) => {
    const file = JSON.stringify(writeProgram(source, 'member.mjs'));
    return runProgram(`import { fork, spawn } from 'node:child_process';
      import { Worker } from 'node:worker_threads';
      const file = ${file}; pass(); ${start};`).stderr;
  };

  test.each(['new Worker(file)', 'fork(file)'])('is a warning after %s', (start) => {
    expect(stderrOf(start, "test('a', () => fail('wrong'))")).toMatch(/warning: "wrong".*relay/s);
    expect(stderrOf(start, "test('a', { todo: true }, fail); intercept(fail)")).not.toMatch(
      /relay/,
    );
  });

  test('is not one in a program that was spawned', () => {
    expect(stderrOf("spawn(process.execPath, [file], { stdio: 'inherit' })", 'fail()')).not.toMatch(
      /relay/,
    );
  });
});
