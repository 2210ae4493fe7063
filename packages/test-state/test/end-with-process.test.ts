import { spawnSync } from 'node:child_process';
import { endWithProcess, TestState } from '@testwire/test-state';

const PRELUDE = `
  import { ResultEvent } from '@testwire/events';
  import { endWithProcess, TestState } from '@testwire/test-state';
  const run = TestState.default().scope;
  const post = (name, pass = true) => run.postEvent(new ResultEvent({ name, pass }));
  const register = (role, hooks) => endWithProcess(run, { role, ...hooks });`;

/** Runs a program, and returns its exit code with its test points and plan. */
function outcomeOf(source) {
  const args = ['--input-type=module', '-e', PRELUDE + source];
  const options = { cwd: __dirname, encoding: 'utf8', env: {}, timeout: 30_000 };
  const { status, stdout } = spawnSync(process.execPath, args, options);
  return [status, ...(stdout.match(/^(?:(?:not )?ok|1\.\.).*/gm) ?? [])];
}

test.each([
  ['by itself', ''],
  ['by process.exit', 'process.exit()'],
])('sources come before the runner, and the plan last, if the process ends %s', (_name, end) => {
  const outcome = outcomeOf(`
    register('source', { onExit: () => post('first') });
    register('runner', { onExit: () => post('runner') });
    register('source', { onExit: () => post('second') });
    ${end}`);
  expect(outcome).toEqual([0, 'ok 1 - first', 'ok 2 - second', 'ok 3 - runner', '1..3']);
});

test('a run has one listener for each event, and one runner, whichever copy is asked', () => {
  const outcome = outcomeOf(`
    const other = (await import('node:module')).createRequire(process.cwd() + '/')('@testwire/test-state');
    const count = () => process.listenerCount('beforeExit') + process.listenerCount('exit');
    const before = count();
    const second = { role: 'runner', onExit: () => post('second runner') };
    const answers = [register('runner'), other.endWithProcess(run, second), other.endWithProcess(run, { role: 'source' })];
    post([...answers, count() - before].join())`);
  expect(outcome).toEqual([0, 'ok 1 - true,false,true,2', '1..1']);
});

test('a hook that asks for it is called again at the next empty loop', () => {
  const outcome = outcomeOf(`
    let calls = 0;
    register('runner', { onEmptyLoop: () => ++calls < 3, onExit: () => post(calls + ' calls') })`);
  expect(outcome).toEqual([0, 'ok 1 - 3 calls', '1..1']);
});

test.each([
  ['finished', ''],
  ['stuck', 'await new Promise(() => {})'],
  ['early', 'process.exit()'],
  ['early', "process.once('beforeExit', () => setTimeout(() => process.exit(), 5))"],
])('the exit is %s after `%s`', (how, source) => {
  const outcome = outcomeOf(`register('runner', { onExit: ({ how }) => post(how) }); ${source}`);
  expect(outcome[1]).toBe(`ok 1 - ${how}`);
});

test.each([
  ['', [0, '1..0']],
  ["post('a', false)", [1, 'not ok 1 - a', '1..1']],
  ["post('a', false); process.exit(256)", [1, 'not ok 1 - a', '1..1']],
  ["post('a', false); run.finish()", [1, 'not ok 1 - a', '1..1']],
  ['process.exitCode = 3', [3, 'not ok 1 - the process is exiting with code 3', '1..1']],
  [
    "register('source', { onExit() { throw new Error('boom') } })",
    [1, 'not ok 1 - an onExit hook threw Error: boom', '1..1'],
  ],
])('with only a source, the stream and the exit code agree after `%s`', (source, expected) => {
  const [status, ...lines] = outcomeOf(`register('source'); ${source}`);
  expect([status, ...lines.map((line) => line.replace(/ # SKIP.*/, ''))]).toEqual(expected);
});

describe('a library that sets endsWithProcess', () => {
  const library = `run.endsWithProcess = true;
    process.on('exit', () => { post('library'); run.finish(); process.exitCode = 7 });`;
  const source = "register('source', { onExit: () => post('source') });";

  test.each([
    ['before', library + source],
    ['after', source + library],
    ['before, with process.exit,', `${library + source} process.exit()`],
  ])('%s a source comes still ends the run itself, after the source', (_name, program) => {
    expect(outcomeOf(program)).toEqual([7, 'ok 1 - source', 'ok 2 - library', '1..2']);
  });

  test('keeps a runner out', () => {
    const outcome = outcomeOf(`${library} post(String(register('runner')))`);
    expect(outcome).toEqual([7, 'ok 1 - false', 'ok 2 - library', '1..2']);
  });

  test('finds it set by a runner, and not by a source', () => {
    const outcome = outcomeOf(`
      for (const role of ['source', 'runner']) register(role) && post(String(run.endsWithProcess))`);
    expect(outcome).toEqual([0, 'ok 1 - false', 'ok 2 - true', '1..2']);
  });
});

test('an unknown role is an error', () => {
  const { scope } = TestState.create({ formatters: [] });
  expect(() => endWithProcess(scope, { role: 'owner' })).toThrow(/"runner", not owner/);
});
