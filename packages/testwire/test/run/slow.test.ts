import { once } from 'node:events';
import { Project, untilPrinted } from './project';

const OURS = `import { done, test } from 'testwire'; import { createServer } from 'node:net';`;

async function expectNotice(name: string, source: string, flags: string[], notice: RegExp) {
  const run = new Project({ [name]: source }).start(flags, { CI: 'true' });
  try {
    expect((await untilPrinted(run.stderr, notice)).input).toContain(`testwire: ${name} `);
  } finally {
    run.kill();
    await once(run, 'close');
  }
}

test.concurrent('a slow file names the test that it is in, also one that blocks', async () => {
  const source = `${OURS} test('cart', () => { test('a', () => {}); test('spins', () => { for (;;); }); });`;
  const notice = /is still running after [\d.]+ s, in "cart > spins"\n/;
  await expectNotice('a.test.mjs', source, ['--slow', '300ms'], notice);
});

test.concurrent('a slow file of plain TAP names its last test', async () => {
  const source = 'echo ok 1 - first; echo ok 2 - second; sleep 600';
  await expectNotice('a.test.sh', source, ['--slow', '300ms'], /s, after "second"/);
});

test.concurrent.each(['', 'done();'])(
  'a file whose tests are over says why it lives %s',
  async (end) => {
    const source = `${OURS} test('a', () => { createServer().listen(0, '127.0.0.1'); setInterval(() => {}, 9); }); ${end}`;
    const notice = /has finished its tests, but is kept alive by a server on port \d+ and a timer/;
    await expectNotice('a.test.mjs', source, [], notice);
  },
);

test.concurrent('so does any program that has met its plan', async () => {
  const cause = process.platform === 'linux' ? /child process \d+ \(sleep 600\)/ : /does not exit/;
  await expectNotice('a.test.sh', 'echo 1..1; echo ok 1; sleep 600; true', [], cause);
});

test.concurrent('a file that has been idle may still go on, and pass', async () => {
  const project = new Project({
    'a.test.mjs': `${OURS} import { existsSync } from 'node:fs'; test('first', () => {});
      const timer = setInterval(() => { if (existsSync('go')) test('late', () => clearInterval(timer)); }, 50);`,
  });
  const run = project.start([]);
  const passed = untilPrinted(run.stdout, /PASS a.test.mjs {2}2 passed\n\nFiles/);
  await untilPrinted(run.stderr, /kept alive by a timer/);
  project.write('go', '');
  await passed;
  expect((await once(run, 'close'))[0]).toBe(0);
});
