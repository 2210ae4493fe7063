import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '../project';
import { type FileSeen, goneBy, runIn, until } from '../run-files';
import { CLEAN, PASS, PID, processesOf, REUSING, runSequence } from './sequence';

const READY = "fs.writeFileSync('id', String(process.pid)); fs.renameSync('id', 'ready');";
const FS = "const fs = process.getBuiltinModule('fs');";

/** Each with whether it passes. */
const ENDINGS: [source: string, ok: boolean][] = [
  ['', false],
  [`${PASS} process.exitCode = 3`, false],
  [`${PASS} process.exit(0)`, true],
  [`${PASS} process.exit(4)`, false],
  [`${PASS} process.kill(process.pid, 'SIGKILL')`, false],
  [`${PASS} throw 'at once'`, false],
  [`${PASS} setTimeout(() => { throw 'late' }, 20)`, false],
  [`${PASS} setTimeout(() => console.log('not ok 2'), 20)`, false],
  [`${PASS} setTimeout(() => { throw 'never' }, 5000).unref()`, true],
  [`${PASS} Promise.reject(new Error('unheard'))`, false],
  [`${PASS} await new Promise(() => {})`, false],
  [`${PASS} await import('./missing.mjs')`, false],
  [`${PASS} process.on('exit', () => { process.exitCode = 5 })`, false],
  [`${PASS} process.once('beforeExit', () => setTimeout(() => console.log('not ok 2')))`, false],
  [`${PASS} process.getBuiltinModule('fs').closeSync(2)`, true],
  ["console.log('1..2\\nok 1')", false],
  ["console.log('1..0 # SKIP no database')", true],
  ["console.log('1..0 # SKIP no'); process.exitCode = 1", false],
  ["process.stdout.write('1..1\\nok 1\\nno end of line\\0test')", true],
  [`${PASS} process.stderr.write('x'.repeat(300_000) + '\\0')`, true],
];

function verdictOf({ name, ok, exit, signal, skip, tests, problems, warnings, output }: FileSeen) {
  // The two streams keep no order between them, and frames that are not the file's differ.
  const lines = output
    .filter((line) => !/ pid \d+$|\bat .*(?:node:|isolation-host)|testwire-test-/.test(line))
    .sort();
  return { name, ok, exit, signal, skip, tests, problems, warnings, lines };
}

test.each([false, true])(
  'every ending is judged as in a process of its own (merge: %s)',
  async (merge) => {
    const sources = ENDINGS.flatMap(([source]) => [CLEAN, PID + source]);
    const files = Object.fromEntries([...sources, CLEAN].map((it, at) => [`${at}.test.mjs`, it]));
    const [reused, apart] = await Promise.all([
      runSequence(files, { merge }),
      runSequence(files, { merge, isolation: 'process' }),
    ]);
    expect(reused.files.map(({ ok }) => ok)).toEqual([
      ...ENDINGS.flatMap(([, ok]) => [true, ok]),
      true,
    ]);
    expect(reused.files.map(verdictOf)).toEqual(apart.files.map(verdictOf));
    // Each ending came to a process that had run a file before.
    for (const [at] of ENDINGS.entries())
      expect(reused.processes[2 * at + 1]).toBe(reused.processes[2 * at]);
  },
  120_000,
);

test('an endless loop times out, and the next file gets a new process', async () => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] });
  try {
    const sources = {
      'a.js': CLEAN,
      'b.js': `${PID} ${FS} console.log('1..2\\nok 1 - first'); ${READY} for (;;);`,
      'c.js': CLEAN,
    };
    const directory = project(sources);
    const running = runIn(directory, Object.keys(sources), { ...REUSING, timeoutMs: 60_000 });
    await until(() => existsSync(join(directory, 'ready')));
    jest.advanceTimersByTime(60_001);
    const { files } = await running;
    expect(files).toMatchObject([
      { ok: true },
      { ok: false, problems: ['timed out after 60 s; the last test seen was "first"'] },
      { ok: true },
    ]);
    expect(processesOf(files)).toEqual([1, 1, 2]);
  } finally {
    jest.useRealTimers();
  }
});

test('a file that answers the stop by finishing cleanly has still been stopped', async () => {
  const waits = `${PID} ${FS} const open = setInterval(() => {}, 99);
    process.once('SIGTERM', () => { clearInterval(open); ${PASS} }); ${READY}`;
  const directory = project({ 'a.js': CLEAN, 'b.js': waits, 'c.js': CLEAN });
  const controller = new AbortController();
  const running = runIn(directory, ['a.js', 'b.js', 'c.js'], {
    ...REUSING,
    signal: controller.signal,
  });
  await until(() => existsSync(join(directory, 'ready')));
  controller.abort();
  const { files, notRun } = await running;
  expect(files).toMatchObject([
    { ok: true },
    { ok: false, problems: [expect.stringMatching(/^interrupted/)] },
  ]);
  expect(notRun).toEqual(['c.js']);
  await goneBy(directory, 'ready');
});

test('`bail` stops at a failure, and no process is left waiting', async () => {
  const { files, notRun, directory } = await runSequence(
    {
      'a.test.js': CLEAN,
      'b.test.js': `${PID} ${FS} ${READY} console.log('1..1\\nnot ok')`,
      'c.test.js': CLEAN,
    },
    { bail: true },
  );
  expect([files.map(({ ok }) => ok), notRun]).toEqual([[true, false], ['c.test.js']]);
  await goneBy(directory, 'ready');
});

test('a retry gets a new process', async () => {
  const source = `${PID} console.log('1..1\\n' + (++require('counter').count === 1 ? 'ok' : 'not ok'))`;
  const { files, processes } = await runSequence(
    {
      'node_modules/counter/index.js': 'exports.count = 0',
      'a.test.js': source,
      'b.test.js': source,
    },
    { retries: 1 },
  );
  expect(files).toMatchObject([{ ok: true }, { ok: true, flaky: true }]);
  expect(processes).toEqual([1, 2]);
});
