// The harness's clock stands still until a program says that it is ready, so that no test here
// depends on how fast the machine is.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { project } from './project';
import { goneBy, PASSING, runFiles, runIn, until } from './run-files';

const matching = expect.stringMatching;
const timeoutMs = 60_000;
const PAST_THE_GRACE_MS = 3000;
const READY = 'echo $$ > shell; mv shell ready';
const AFTER_THE_EXIT = 'while kill -0 $$ 2> /dev/null; do sleep 0.02; done';

beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] }));
afterEach(() => jest.useRealTimers());

/** Lets each attempt's time run out once it is `READY`, and the grace once it has answered TERM. */
async function runPastTimeout(source: string, { retries = 0, ignoresTerm = false } = {}) {
  const directory = project({ 'a.sh': source });
  const ready = join(directory, 'ready');
  const running = runIn(directory, ['a.sh'], { timeoutMs, retries });
  for (let attempt = 0; attempt <= retries; attempt++) {
    await until(() => existsSync(ready));
    const gone = goneBy(directory, 'ready');
    rmSync(ready);
    jest.advanceTimersByTime(timeoutMs + 1);
    if (!ignoresTerm) await gone;
    jest.advanceTimersByTime(PAST_THE_GRACE_MS);
    await gone;
  }
  return running;
}

test('a timeout ends the whole group, and names the last test', async () => {
  const { file, directory } = await runPastTimeout(
    `sleep 600 & echo $! > pid; echo 1..3; echo ok 1 - first; echo ok 2 - second; ${READY}; wait`,
  );
  expect(file).toMatchObject({ ok: false, signal: 'SIGTERM', tests: ['first', 'second'] });
  expect(file.problems).toEqual(['timed out after 60 s; the last test seen was "second"']);
  await goneBy(directory, 'pid');
});

test('a timeout stands for the open subtests, but not for earlier problems', async () => {
  const { file } = await runPastTimeout(
    `echo 1..3; echo 1..4; echo "# Subtest: cart"; echo "    ok 1 - adds"; ${READY}; exec sleep 600`,
    { retries: 1 },
  );
  const problems = [
    'timed out after 60 s; the last test seen was "cart > adds"',
    matching(/^output line 2: .*plan/),
  ];
  expect(file).toMatchObject({ ok: false, problems, attempts: [{ problems }] });
});

test('KILL follows for a program that ignores TERM', async () => {
  const { file, directory } = await runPastTimeout(
    `trap "" TERM; sleep 600 & echo $! > pid; ${READY}; wait`,
    { ignoresTerm: true },
  );
  expect(file.signal).toBe('SIGKILL');
  expect(file.problems).toEqual(['timed out after 60 s; no test was seen']);
  await goneBy(directory, 'pid');
});

test('a timeout fails a program that answers TERM with a pass', async () => {
  const { file } = await runPastTimeout(
    `sleep 600 & trap "${PASSING}; exit 0" TERM; ${READY}; while :; do wait; done`,
  );
  expect(file).toMatchObject({ ok: false, exit: 0, problems: [matching(/^timed out/)] });
});

test('a grandchild that holds the pipe is a leak, and no timeout', async () => {
  const { file, directory } = await runPastTimeout(
    `(${AFTER_THE_EXIT}; ${READY}; exec sleep 600) & echo $! > pid; ${PASSING}`,
  );
  expect(file).toMatchObject({ ok: true, exit: 0, warnings: [matching(/^leak/)] });
  await goneBy(directory, 'pid');
});

test('what a grandchild prints within the grace counts', async () => {
  const { file } = await runFiles({
    'a.sh': `echo 1..1; (${AFTER_THE_EXIT}; echo not ok 1 - late) &`,
  });
  expect(file).toMatchObject({ ok: false, tests: ['late'] });
  expect(file.warnings ?? []).toEqual([]);
});
