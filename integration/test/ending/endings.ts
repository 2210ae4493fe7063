import { LISTENERS } from './programs';

type Ending = [source: string, status: number, output: RegExp];

const FAILS = "test('x', () => is(1, 2));";
const FAILED = /^not ok 1 - x\n.*^1\.\.1\n$/ms;
const PASSED = /^ok 1 - x\n1\.\.1\n$/m;
const PASSES = "test('x', () => pass());";
const RAN = "() => fs.writeSync(1, '# ran\\n')";
const LATER = 'async () => { await null; fail() }';

/** Programs that end alike in every runtime. */
export const ENDINGS: Ending[] = [
  [PASSES, 0, PASSED],
  [FAILS, 1, FAILED],
  ...LISTENERS.flatMap((listener): Ending[] => [
    [listener + FAILS, 1, FAILED],
    [FAILS + listener, 1, FAILED],
  ]),
  [LISTENERS[0] + PASSES, 0, PASSED],
  [`${LISTENERS[0]} bail('db')`, 255, /Bail out! db\n$/],
  [`${LISTENERS[0]} fail(); for (let i = 0; i < 3000; i++) pass()`, 1, /ok 3001\n1\.\.3001\n$/],
  ['fail(); done(); process.reallyExit(0)', 1, /1\.\.1\n$/],
  ["pass(); process.on('exit', () => pass('last'))", 0, /ok 2 - last\n1\.\.2\n$/],
  ["test('x', () => new Promise(() => {}))", 1, /never settled.*1\.\.1\n$/s],
  [`teardown(${RAN}); ${PASSES} done(); process.exit(0)`, 0, /# ran/],
  [`teardown(() => fail('t')); ${PASSES} done(); process.exit(0)`, 1, /not ok 2 - t/],
  [`teardown(${LATER}); ${PASSES} done(); process.exit(0)`, 1, /teardown hook did not finish/],
  [`teardown(${LATER}); ${PASSES}`, 1, /not ok 2.*1\.\.2\n$/s],
  [`teardown(${RAN}); skipAll('why')`, 0, /# ran/],
  [
    `const open = setInterval(() => {}, 99); teardown(() => clearInterval(open)); ${PASSES}
    process.argv = ['node', './cli.mjs']`,
    0,
    PASSED,
  ],
];

const DIRECT = `const { ResultEvent, SetPlanEvent, TestEndEvent, TestState, intercept } = require('@testwire/test-state');
  const state = TestState.default(); const result = (pass) => new ResultEvent({ name: 'x', pass });`;

export const NODE_ENDINGS: Ending[] = [
  ...ENDINGS,
  ["test('x', () => { globalThis.process = { ...process }; is(1, 2); })", 1, FAILED],
  ["test('x', () => { globalThis.process = undefined; })", 0, PASSED],
  [`process.on('beforeExit', () => process.exit(0)); ${PASSES}`, 0, PASSED],
  [`process.on('beforeExit', () => process.exit(0)); ${FAILS}`, 1, FAILED],
  [`process.on('beforeExit', () => { throw new Error('boom') }); ${FAILS}`, 1, /1\.\.2\n$/],
  [`process.on('exit', () => { throw new Error('boom') }); ${PASSES}`, 1, /boom.*1\.\.2\n$/s],
  [`${LISTENERS[0]} pass(); await new Promise(() => {})`, 1, /never settled/],
  [
    `const { emit, reallyExit } = process; ${LISTENERS[0]} fail('x'); done();
    Object.assign(process, { emit, reallyExit }); process.exit(0)`,
    1,
    FAILED,
  ],
  ["process.on('exit', () => fail('x'))", 1, FAILED],
  ["pass(); setImmediate(() => { process.emit('exit', 0); pass() })", 0, /ok 2\n1\.\.2\n$/],
  [
    `require('sinon').useFakeTimers(); require('sinon').stub(process, 'exit'); bail('db')`,
    255,
    /db\n$/,
  ],
  [`require('sinon').stub(fs); ${FAILS}`, 1, FAILED],

  [`afterEach(${RAN}); test('x', () => process.exit(0))`, 1, /# ran/],
  [`test('x', () => { teardown(${RAN}); bail('db') })`, 255, /# ran/],
  [`teardown(${LATER}); bail('db')`, 255, /teardown hook did not finish/],
  [`teardown(${LATER}); skipAll('why')`, 0, /teardown hook did not finish/],
  ["teardown(() => pass()); skipAll('why')", 0, /1\.\.0 # SKIP why\n$/],
  ["teardown(() => fail('t')); skipAll('why')", 1, /not ok 1 - t/],
  [`afterEach(() => teardown(() => fail())); ${PASSES}`, 1, FAILED],
  [
    `teardown(() => fail('t')); teardown(() => process.exit(0)); pass(); done(); process.exit(0)`,
    1,
    /not ok 2 - t/,
  ],

  [`${DIRECT} state.postEvent(result(false))`, 1, FAILED],
  [`${DIRECT} state.scope.postEvent(result(true))`, 0, PASSED],
  [`${DIRECT} state.ec.postEvent(result(false))`, 1, FAILED],
  [`${DIRECT} state.subtest('x', () => state.postEvent(result(false)))`, 1, FAILED],
  [
    `${DIRECT} for (const event of [result(true), new SetPlanEvent({ count: 1 }), new TestEndEvent()]) state.postEvent(event)`,
    0,
    PASSED,
  ],
  [`${DIRECT} fail('x'); state.scope.finish()`, 1, FAILED],
  [
    `${DIRECT} TestState.setDefault(TestState.create()); TestState.default().postEvent(result(false))`,
    1,
    FAILED,
  ],
  [
    `${DIRECT} TestState.setDefault(TestState.create({ formatters: [] })); TestState.default().postEvent(result(false)); TestState.setDefault(state)`,
    0,
    /^$/,
  ],
  [
    `const look = () => [process.emit, process.reallyExit, process.listenerCount('beforeExit')].join(); const before = look();
    ${DIRECT} intercept(() => state.postEvent(result(false))); TestState.create({ formatters: [] }).postEvent(result(false));
    console.log(look() === before)`,
    0,
    /^true\n$/,
  ],
];
