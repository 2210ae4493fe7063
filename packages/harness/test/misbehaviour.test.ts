import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { project } from './project';
import { FAILING, goneBy, PASSING, runFiles, runIn, until } from './run-files';

const matching = expect.stringMatching;

test.each([
  ['a non-zero exit', `${PASSING}; exit 3`, { exit: 3, problems: [matching(/exit.* 3/)] }],
  [
    'a signal',
    `${PASSING}; kill -9 $$`,
    { exit: null, signal: 'SIGKILL', problems: [matching(/SIGKILL/)] },
  ],
  ['no output', '', { exit: 0, problems: expect.arrayContaining([matching(/output is empty/)]) }],
  ['a short plan', 'echo 1..2; echo ok', { problems: [matching(/planned 2 tests but ran 1/)] }],
  ['a failure after skip-all', 'echo "1..0 # SKIP no"; exit 1', { skip: undefined, exit: 1 }],
])('%s fails the file', async (_title, source, expected) => {
  const { ok, file } = await runFiles({ 'a.sh': source });
  expect(ok).toBe(false);
  expect(file).toMatchObject({ ok: false, ...expected });
});

test('skip-all passes, with its reason', async () => {
  const { ok, file } = await runFiles({ 'a.sh': 'echo "1..0 # SKIP no database"' });
  expect([ok, file.skip]).toEqual([true, 'no database']);
});

test('a missing interpreter is the only problem, even if the file has its name', async () => {
  const { file } = await runFiles({ absent: '#!/usr/bin/env absent' });
  expect(file.problems).toEqual(['cannot run it: the interpreter "absent" was not found']);
});

test.concurrent('a bail-out stops its program, the others and the run, and is not retried', async () => {
  const { ok, files, directory, notRun, top } = await runFiles(
    {
      'a.sh':
        'until [ -s pid ]; do sleep 0.05; done; echo >> tries; echo "Bail out! no disk"; sleep 600',
      'b.sh': 'echo $$ > pid; sleep 600',
      'c.sh': `touch started; ${PASSING}`,
    },
    { jobs: 2, retries: 2 },
  );
  expect(ok).toBe(false);
  expect(files).toMatchObject([{ name: 'a.sh', ok: false, bail: 'no disk' }]);
  expect(files[0]?.attempts).toBeUndefined();
  expect(notRun).toEqual(['b.sh', 'c.sh']);
  expect(top.find(({ eventType }) => eventType === 'abort')?.summary).toMatch(
    /a\.sh bailed out.*2 files/,
  );
  expect(top.at(-1)?.eventType).toBe('testEnd');
  expect(existsSync(join(directory, 'started'))).toBe(false);
  await goneBy(directory, 'pid');
});

test.concurrent('no file starts while a program that has bailed out winds down', async () => {
  const { files, notRun } = await runFiles(
    {
      // Only the TERM that follows it shows that the harness has read the bail-out.
      'a.sh': `trap 'touch bailed' TERM; echo "Bail out! no disk"; while :; do sleep 0.05; done`,
      'b.sh': `until [ -e bailed ]; do sleep 0.02; done; ${PASSING}`,
      'c.sh': PASSING,
    },
    { jobs: 2 },
  );
  expect(files.find(({ name }) => name === 'a.sh')).toMatchObject({ bail: 'no disk' });
  expect(notRun).toContain('c.sh');
});

test('`bail` stops at the first file that fails', async () => {
  const { files, notRun } = await runFiles(
    { 'a.sh': PASSING, 'b.sh': FAILING, 'c.sh': PASSING },
    { jobs: 1, bail: true },
  );
  expect([files.map(({ name }) => name), notRun]).toEqual([['a.sh', 'b.sh'], ['c.sh']]);
});

test('a pass on a retry is flaky, and keeps its earlier attempt', async () => {
  const { ok, files } = await runFiles(
    { 'a.sh': `if [ -e tried ]; then ${PASSING}; else touch tried; ${FAILING}; exit 4; fi` },
    { retries: 3 },
  );
  expect(ok).toBe(true);
  expect(files).toMatchObject([
    { ok: true, flaky: true, attempts: [{ failures: ['broken'], problems: [matching(/4/)] }] },
  ]);
});

test('a file that fails every attempt is not flaky', async () => {
  const { file } = await runFiles({ 'a.sh': FAILING }, { retries: 2 });
  expect(file).toMatchObject({ ok: false, flaky: false, tests: ['broken'], attempts: [{}, {}] });
});

test('an abort signal stops the programs, and the run still ends', async () => {
  const directory = project({
    'a.sh': 'echo ok 1 - early; sleep 600 & echo $! > p; mv p pid; wait',
  });
  const controller = new AbortController();
  const running = runIn(directory, ['a.sh', 'b.sh'], {
    jobs: 1,
    retries: 1,
    signal: controller.signal,
  });
  await until(() => existsSync(join(directory, 'pid')));
  controller.abort();
  const { ok, file, notRun, top } = await running;
  expect([ok, notRun, top.at(-1)?.eventType]).toEqual([false, ['b.sh'], 'testEnd']);
  expect(file.problems).toEqual(['interrupted; the last test seen was "early"']);
  await goneBy(directory, 'pid');
});

test('a formatter that throws stops the programs, and its error reaches the caller', async () => {
  const directory = project({
    'a.sh': `until [ -s pid ]; do sleep 0.05; done; ${PASSING}`,
    'b.sh': 'echo $$ > pid; sleep 600',
  });
  const acceptEvent = ({ eventType }: { eventType: string }): void => {
    if (eventType === 'result') throw new Error('out of ink');
  };
  const running = runIn(directory, ['a.sh', 'b.sh'], { jobs: 2, formatters: [{ acceptEvent }] });
  await expect(running).rejects.toThrow('out of ink');
  await goneBy(directory, 'pid');
});

test('long output keeps its start and its end, and says where it is cut', async () => {
  const source = `console.log('1..2\\nfirst');
    const noise = 'noise\\n'.repeat(100_000);
    console.log(noise + 'not ok 1 - amid the noise\\n' + noise + 'ok 2 - fine\\nlast');`;
  const { file } = await runFiles({ 'a.js': source });
  expect(file.warnings).toEqual(['printed 2 MiB; the middle of its output is cut']);
  expect(file.tests).toEqual(['amid the noise', 'fine']);
  const [first, cut, last, ...rest] = file.output.filter((line) => line !== 'stdout: noise');
  expect([first, last, rest]).toEqual(['stdout: first', 'stdout: last', []]);
  const left = Number(/cut here: (\d+) lines/.exec(cut ?? '')?.[1]);
  expect(left + file.output.length - 3).toBe(200_000);
  expect(file.output.length).toBeLessThan(60_000);
});
