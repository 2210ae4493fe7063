import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { ENV, runProgram, writeProgram } from './run-program';

const SERVER = "const server = (await import('node:net')).createServer().listen(0, '127.0.0.1');";
const say = (text) => `() => console.error('${text}')`;
const lines = (text) => text.trim().split('\n');

function runNode(args, env = {}) {
  const options = { encoding: 'utf8', env: { ...ENV, ...env }, timeout: 30_000 };
  return spawnSync(process.execPath, args, options);
}

describe('afterAll at the top of a file', () => {
  // With no interval, nothing that waits for the program to be quiet can end it.
  const noIdleCheck = '--import=data:text/javascript,globalThis.setInterval=()=>({unref(){}})';

  test('runs as soon as the module and its tests are over, though a server is open', () => {
    const program = writeProgram(`${SERVER}
      teardown(${say('teardown')});
      afterAll(async () => { await sleep(1); console.error('afterAll'); server.close(); });
      await test('a', ${say('a')});
      await sleep(20);
      describe('group', () => it('b', ${say('b')}));`);
    const { status, stderr } = runNode([noIdleCheck, program]);
    expect([status, lines(stderr)]).toEqual([0, ['a', 'b', 'afterAll', 'teardown']]);
  });

  test('closes what the file has opened, though every test is skipped', () => {
    const program = writeProgram(`${SERVER} afterAll(() => server.close()); it.skip('a');`);
    expect(runNode([noIdleCheck, program]).status).toBe(0);
  });

  test('runs in a file of bare assertions', () => {
    expect(runProgram(`${SERVER} afterAll(() => server.close()); pass();`).status).toBe(0);
  });

  test('waits for the tests that a plan promises', () => {
    const { status, stderr } = runProgram(`plan(2); afterAll(${say('afterAll')});
      test('a', ${say('a')}).then(() => sleep(300)).then(() => test('b', ${say('b')}));`);
    expect([status, lines(stderr)]).toEqual([0, ['a', 'b', 'afterAll']]);
  });

  test('fails a test that is declared after it has run', () => {
    const { status, stdout, stderr } = runProgram(`
      new Promise((resolve) => afterAll(() => resolve())).then(() => test('late', ${say('late')}));
      test('a', () => {});`);
    expect([status, stderr]).toEqual([1, '']);
    expect(stdout).toMatch(/not ok 2 - late\n.*declared after the afterAll hooks had run/s);
  });
});

describe('no false pass', () => {
  const inGroup = (hooks) => `describe('group', () => { ${hooks}; it('a', () => {}); });`;
  const never = '() => new Promise(() => {})';

  test.each([
    ['a beforeAll hook', `beforeAll(${never})`],
    ['an afterAll hook', `afterAll(${never})`],
    ['a teardown hook or a tool', `teardown(${never})`],
    ['the body of describe', `describe('inner', async () => { await (${never})() })`],
  ])('if %s never settles, and the next test still runs', (name, hook) => {
    const { status, stdout } = runProgram(`${inGroup(hook)} test('next', () => {});`);
    expect(stdout).toContain(`- ${name} waited for a promise that never settled`);
    expect(stdout).toMatch(/^ok 2 - next$/m);
    expect(status).toBe(1);
  });

  test('if an error escapes a beforeAll that holds a server', () => {
    const { status, stdout, stderr } = runProgram(`${SERVER}
      beforeAll(() => new Promise(() => setImmediate(() => { throw new Error('boom'); })));
      afterAll(() => server.close());
      test('a', ${say('a')});`);
    expect([status, stderr]).toEqual([1, '']);
    expect(stdout).toContain('uncaught exception: Error: boom');
  });

  test('with an only inside a group in CI', () => {
    const source = inGroup("it.only.each([1])('b', () => {})");
    expect([runProgram(source).status, runProgram(source, { CI: '1' }).status]).toEqual([0, 1]);
  });

  test.each([
    ['process.exit(0)', 1],
    ["bail('stop')", 255],
  ])('after %s in a test, and the hooks run from the inside out', (ending, code) => {
    const { status, stderr } = runProgram(`afterAll(${say('file')});
      describe('a', () => {
        afterAll(${say('a')});
        describe('b', () => { afterAll(${say('b')}); it('ends', () => ${ending}); });
      });
      describe('unreached', () => { afterAll(${say('unreached')}); it('c', () => {}); });`);
    expect([status, lines(stderr)]).toEqual([code, ['b', 'a', 'file']]);
  });

  test.each([
    ['pending', "afterAll(() => sleep(1)); await test('a', () => {}); process.exit(0);"],
    ['under way', "afterAll(() => sleep(1).then(() => process.exit(0))); test('a', () => {});"],
  ])('if the process exits with its plan met and an async afterAll %s', (_name, source) => {
    expect(runProgram(`plan(1); ${source}`).status).toBe(1);
  });
});

describe('a preloaded file', () => {
  const withSetUp = (setUp, main) =>
    runNode([`--import=${pathToFileURL(writeProgram(setUp, 'setup.mjs'))}`, writeProgram(main)]);
  const HOOKS = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'];
  const hooks = HOOKS.map((hook) => `${hook}(${say(hook)});`).join('');

  test('gives its hooks to the tests of the main file', () => {
    const main = `await sleep(5); describe('a', () => it('b', ${say('b')}));`;
    const { status, stderr } = withSetUp(hooks, main);
    expect([status, lines(stderr)]).toEqual([0, HOOKS.toSpliced(2, 0, 'b')]);
  });

  test('leaves alone a program that declares no test, such as a fork', () => {
    expect(withSetUp(hooks, "console.log('mine');")).toMatchObject({
      status: 0,
      stdout: 'mine\n',
      stderr: '',
    });
  });

  test('is not overtaken by the main file, however long it takes', () => {
    const setUp = `teardown(${say('teardown')});
      let ticks = 0;
      await new Promise((resolve) => { const timer = setInterval(() => ++ticks > 2 && resolve(clearInterval(timer)), 500); });
      console.error('ready');`;
    const { status, stderr } = withSetUp(setUp, `test('a', ${say('a')});`);
    expect([status, lines(stderr)]).toEqual([0, ['ready', 'a', 'teardown']]);
  });
});

describe("the harness's pattern", () => {
  const grep = (pattern, source, harness = process.pid) =>
    runProgram(source, { TESTWIRE_GREP: pattern, TESTWIRE_HARNESS_PID: `${harness}` });
  const SUITE = `
    describe('cart', () => {
      it('adds', ${say('cart adds')});
      describe('tax', () => { beforeAll(${say('tax set-up')}); it('rounds', ${say('tax rounds')}); });
    });
    test('list', () => { test('adds', ${say('list adds')}); test('sorts', ${say('list sorts')}); });`;

  test.each([
    ['adds', ['cart adds']],
    ['rounds', ['tax set-up', 'tax rounds']],
    ['cart', ['cart adds', 'tax set-up', 'tax rounds']],
    ['list', ['list adds', 'list sorts']],
    ['list > adds', ['list adds']],
  ])('%s selects %j, and the plan holds', (pattern, ran) => {
    const { status, stderr } = grep(pattern, `plan(2); ${SUITE}`);
    expect([status, lines(stderr)]).toEqual([0, ran]);
  });

  test('is not for a program that the harness did not start', () => {
    expect(lines(grep('adds', SUITE, 1).stderr)).toHaveLength(5);
  });

  test('does not reach into intercept', () => {
    const source = `intercept(() => { test('inner', ${say('inner')}); }); test('a', () => {});`;
    expect(lines(grep('other', source).stderr)).toEqual(['inner']);
  });

  test('ends a program whose server only a left-out afterAll would close', () => {
    const source = `describe('a', async () => { ${SERVER} afterAll(() => server.close()); it('b', fail); });`;
    expect(grep('other', source).status).toBe(0);
  });
});
