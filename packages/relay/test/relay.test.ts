import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Parser } from 'tap-parser';

const folder = mkdtempSync(join(tmpdir(), 'testwire-relay-'));
symlinkSync(join(__dirname, '../node_modules'), join(folder, 'node_modules'), 'junction');
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(['startWorker', 'startChild'])('%s', (starter) => {
  /** Runs the program `main`. Each is a member if it was started as one, and logs its globals. */
  function run(programs) {
    const log = join(folder, 'log');
    writeFileSync(log, '');
    for (const [name, source] of Object.entries(programs)) {
      const prelude = `import { setUp } from '${pathToFileURL(join(__dirname, 'fixtures/set-up.mjs'))}';
        import { ${Object.keys(require('@testwire/tools'))} } from '@testwire/tools';
        const { start, post, sleep, stay, heard, port } = setUp('${name}', '${starter}');`;
      writeFileSync(join(folder, `${name}.mjs`), `${prelude}\n${source}`);
    }
    const options = { cwd: folder, encoding: 'utf8', env: {}, timeout: 30_000 };
    const { status, stdout, stderr } = spawnSync(process.execPath, ['main.mjs'], options);
    const heard = readFileSync(log, 'utf8').split('\n').filter(Boolean).sort();
    return { status, stdout, stderr, heard, tap: new Parser({ strict: true }).end(stdout).results };
  }

  test("members' tests arrive whole, numbered once and under one plan", () => {
    const member = (name) => `plan(2); pass('${name}'); test('${name} test', async () => {
      for (let i = 0; i < 3; i++) await sleep(5).then(() => pass('${name}')) })`;
    const { status, stdout, tap } = run({
      main: "pass('main'); start('a'); start('b')",
      a: member('a'),
      b: member('b'),
    });
    expect(
      stdout.match(/# Subtest: (.) test\n( {4}ok \d - \1\n){3} {4}1\.\.3\nok \d - \1 test\n/g),
    ).toHaveLength(2);
    expect([status, tap]).toMatchObject([0, { ok: true, count: 5, plan: { end: 5 } }]);
  });

  test('a test waits for its member, which may have members of its own', () => {
    const { status, stdout } = run({
      main: "test('t', () => { start('a') }); test('u', pass)",
      a: "start('b')",
      b: "await sleep(20); is(1n, 2, 'deep')",
    });
    expect(stdout).toMatch(
      /^ {4}not ok 1 - deep\n.*actual: 1n.*b\.mjs.* {4}1\.\.1\nnot ok 1 - t\n.*\nok 2 - u\n1\.\.2\n$/ms,
    );
    expect(status).toBe(1);
  });

  test('a parent that uses no tool still gets a plan and an exit code', () => {
    expect(run({ main: "start('a')", a: 'pass()' })).toMatchObject({
      status: 0,
      tap: { ok: true, count: 1 },
    });
    expect(run({ main: "start('a')", a: 'fail()' })).toMatchObject({
      status: 1,
      tap: { ok: false, count: 1 },
    });
  });

  test.each(['main', 'a', 'c'])(
    'a global event from %s reaches everyone once, inside a running test',
    (source) => {
      const part = (name, first) => `${first}; test('${name}', async () => {
      ${name === source ? "post({ summary: 'ping' });" : ''}
      await heard('ping') })`;
      const { status, heard } = run({
        main: part('main', "start('a'); start('b')"),
        a: part('a', ''),
        b: part('b', "start('c')"),
        c: part('c', ''),
      });
      expect([status, heard]).toEqual([0, ['a ping', 'b ping', 'c ping', 'main ping']]);
    },
  );

  test.each([
    [
      'a member',
      {
        main: "start('a'); start('b')",
        a: "test('t', async () => { await heard('ready'); bail('db') })",
      },
    ],
    [
      'the parent',
      {
        main: "start('a'); start('b'); await heard('both ready'); bail('db')",
        a: "stay(); await heard('ready'); post({ summary: 'both ready' })",
      },
    ],
  ])('a bail-out in %s ends everyone', (_name, programs) => {
    const { status, stdout, heard } = run({ ...programs, b: "stay(); post({ summary: 'ready' })" });
    expect(stdout.match(/Bail out!.*/g)).toEqual(['Bail out! db']);
    expect(heard.filter((line) => line.includes('Bail'))).toEqual(
      ['a', 'b', 'main'].map((name) => `${name} Bail out!  db`),
    );
    expect(status).toBe(255);
  });

  test.each([
    ['pass()', 'stay()', 0],
    ['fail()', 'stay()', 1],
    ['pass()', 'for (;;);', 1],
  ])('terminate 0 with a member that runs `%s; %s` exits %i', (first, then, status) => {
    const outcome = run({
      main: "start('a'); start('b')",
      a: "stay(); await heard('ready'); post({ terminate: 0 })",
      b: `${first}; post({ summary: 'ready' }); ${then}`,
    });
    expect(outcome).toMatchObject({ status, tap: { ok: status === 0 } });
  });

  test.each([
    ['throws', "setTimeout(() => { throw new Error('boom') })", /not ok.*boom/],
    ['exits half way', 'process.exit(0)', /not ok.*process\.exit\(0\)/],
    ['misses its plan', 'plan(3000)', /not ok.*a\.mjs failed: planned 3000 tests but ran 2000/],
    [
      'is killed',
      "test('open', { todo: true }, () => { port.send('now'); for (;;); })",
      /open # TODO.*\nnot ok 2002 - .*a\.mjs (was killed|ended early)/s,
    ],
  ])('a member that %s is a failure, and what it posted is kept', (_name, ending, cause) => {
    const { status, stdout, tap } = run({
      main: "const a = start('a'); a.on('message', () => (a.terminate ? a.terminate() : a.kill('SIGKILL')))",
      a: `for (let i = 0; i < 2000; i++) pass('kept'); ${ending}`,
    });
    expect(stdout).toMatch(cause);
    expect([status, tap]).toMatchObject([1, { ok: false, pass: 2000 }]);
  });

  test.each([
    ['does not exist', "start('missing')", /not ok 1 - .*missing\.mjs/],
    ['never joins', "start('stranger')", /not ok 1 - .*never called joinParent/],
    ['outlives its parent', "start('a'); process.exit(0)", /not ok 1 - .*still running/],
  ])('a member that %s is a failure', (_name, main, cause) => {
    writeFileSync(join(folder, 'stranger.mjs'), '');
    expect(run({ main, a: 'stay()' })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(cause),
    });
  });

  test('a member that is cut off is reported before the plan, also if a tool came first', () => {
    const { status, stdout } = run({ main: "pass(); start('a'); process.exit(0)", a: 'stay()' });
    expect(stdout).toMatch(/^not ok 2 - .*still running.*\n1\.\.3\n$/ms);
    expect(status).toBe(1);
  });

  test("a member's skip-all skips only that member", () => {
    const { status, stdout } = run({
      main: "start('b'); start('a').on('exit', () => post({ summary: 'gone' }))",
      a: "skipAll('no db')",
      b: "await heard('gone'); pass()",
    });
    expect(stdout).toMatch(/a\.mjs # SKIP no db\n.*1\.\.2\n$/s);
    expect(status).toBe(0);
  });

  test('a member that starts after a global event gets it, however short it is', () => {
    const { status, heard } = run({
      main: "post({ summary: 'ping' }); start('a')",
      a: "start('b')",
      b: 'pass()',
    });
    expect([status, heard]).toEqual([0, ['a ping', 'b ping', 'main ping']]);
  });

  test.each(['main', 'a'])('a global failure in %s counts once', (source) => {
    const failure = "post({ summary: 'bad', causesFail: true, incrementsCount: true });";
    const waits = "plan(1); test('t', () => heard('bad'))";
    const outcome = run({
      main: `start('a'); start('b'); ${source === 'main' ? failure : ''}`,
      a: source === 'a' ? failure : waits,
      b: waits,
    });
    expect(outcome).toMatchObject({ status: 1, tap: { fail: 1 } });
  });

  test.each(["start('a'); skipAll('why')", "test('t', () => { start('a'); skipAll('why') })"])(
    '`%s` skips the member too',
    (main) => {
      expect(run({ main, a: 'fail(); stay()' })).toMatchObject({
        status: 0,
        stderr: '',
        tap: { ok: true },
      });
    },
  );

  test("the user's own messages are the only ones on their channel", () => {
    const { status, tap } = run({
      main: `const a = start('a'); const got = []; a.on('message', (message) => got.push(message));
        (a.postMessage ?? a.send).call(a, 'question'); post({ summary: 'ping' });
        a.on('exit', () => equal(got, ['answer']))`,
      a: "await heard('ping'); port.once('message', (message) => { is(message, 'question'); port.send('answer') })",
    });
    expect([status, tap]).toMatchObject([0, { ok: true, count: 2 }]);
  });

  test('a program that was not started as a member runs alone', () => {
    expect(run({ main: 'pass()' }).stdout).toBe('TAP version 13\nok 1\n1..1\n');
  });
});
