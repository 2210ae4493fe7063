import { spawnSync } from 'node:child_process';
import {
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const modules = join(__dirname, '../node_modules');
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'testwire-libraries-')));
symlinkSync(modules, join(folder, 'node_modules'), 'junction');
afterAll(() => rmSync(folder, { recursive: true }));

const TESTWIRE = join(modules, 'testwire/bin/testwire.cjs');
const TAPE = join(modules, 'tape/bin/tape');

/** Runs a program whose own source starts on line 2. */
function run(source: string, ...command: string[]) {
  writeFileSync(
    join(folder, 'program.mjs'),
    `import tape from 'tape'; import { is, joinTape, test, toolsFrom } from 'testwire';\n${source}`,
  );
  const options = { cwd: folder, encoding: 'utf8', env: { PATH: process.env.PATH } } as const;
  const { status, stdout } = spawnSync(process.execPath, [...command, 'program.mjs'], options);
  return { status, stdout, outline: stdout.match(/^ *(?:(?:not )?ok |1\.\.|TAP ).*/gm) };
}

describe('toolsFrom', () => {
  test.each([
    "import library from 'node:assert';",
    "import library from 'node:assert/strict';",
    "import { assert as library } from 'chai';",
  ])('counts, goes on and knows the line after %s', (statement) => {
    const { status, stdout, outline } = run(`${statement} const assert = toolsFrom(library);
      assert.deepEqual({ a: 1 }, { a: 2 }, 'deep');
      is(assert(0), false, 'returns');
      assert.throws(() => JSON.parse(''));`);
    expect([status, outline]).toEqual([
      1,
      [
        'TAP version 13',
        'not ok 1 - deep',
        'not ok 2 - assert',
        'ok 3 - returns',
        expect.stringMatching(/^ok 4 - throw/),
        '1..4',
      ],
    ]);
    expect(stdout).toMatch(/expected:.*2.*actual:.*1.*program\.mjs.*3/s);
    expect(stdout).not.toMatch(/\.apply\(/);
  });

  test('waits for rejects, and leaves classes alone', () => {
    const { outline } = run(`import library from 'node:assert'; const assert = toolsFrom(library);
      is(assert.AssertionError, library.AssertionError, 'class');
      test('a', () => { assert.strict.rejects(async () => {}); });`);
    expect(outline).toEqual([
      'TAP version 13',
      'ok 1 - class',
      '    not ok 1 - rejects',
      '    1..1',
      'not ok 2 - a',
      '1..2',
    ]);
  });
});

describe('joinTape', () => {
  const HALF_MOVED = `joinTape(tape);
    tape('first', (t) => { t.plan(3); t.comment('a note'); t.pass('sync'); is(1, 1, 'ours');
      t.test('skipped', { skip: true }, (st) => st.fail());
      t.test('inner', (st) => setTimeout(() => { st.pass('late'); st.end(); })); });
    test('second', () => is(1, 1, 'moved'));
    tape('third', { todo: true }, async (t) => t.equal(1, 2, 'not yet'));
    tape.onFinish(() => process.exit(0));`;

  test.each([[[]], [[TAPE]]])(
    'gives one header, one numbering and one plan, run by %j',
    (command) => {
      const { status, stdout, outline } = run(HALF_MOVED, ...command);
      expect([status, outline]).toEqual([
        0,
        [
          'TAP version 13',
          '    ok 1 - sync',
          '    ok 2 - ours',
          '    ok 3 - skipped # SKIP',
          '        ok 1 - late',
          '        1..1',
          '    ok 4 - inner',
          '    1..4',
          'ok 1 - first',
          '    ok 1 - moved',
          '    1..1',
          'ok 2 - second',
          '    not ok 1 - not yet # TODO',
          '    1..1',
          expect.stringMatching(/ok 3 - third # TODO/),
          '1..3',
        ],
      ]);
      expect(stdout).toContain('# a note');
    },
  );

  test('works under testwire', () => {
    const { ok, files } = JSON.parse(run(HALF_MOVED, TESTWIRE, '--format=json').stdout);
    expect([ok, files[0].tests.map(({ name }) => name)]).toEqual([
      true,
      ['first', 'second', 'third'],
    ]);
  });

  test.each([
    ['t.equal(1, 2); t.end()', /expected: 2.*program\.mjs/s],
    ['is(1, 2); t.end()', /expected: 2/],
    ['t.pass()', /did not reach t\.end/],
    ['t.plan(2); t.pass()', /t\.plan\(2\) was not met/],
    ['t.plan(2); t.pass(); t.end()', /plan != count/],
    ['t.plan(1); t.pass(); t.pass()', /plan != count/],
    ["t.teardown(() => console.log('# cleaned')); throw new Error('boom')", /boom.*cleaned/s],
    ["return Promise.reject(new Error('boom'))", /boom/],
    ["t.test('a', () => {}); t.test('b', (st) => st.end()); t.end()", /not ok 1 - a.* ok 2 - b/s],
    ['t.timeoutAfter(1)', /timed out/],
  ])('fails a test and goes on after %s', (body, says) => {
    const { status, stdout } = run(
      `joinTape(tape); tape('bad', (t) => { ${body} }); tape('next', (t) => t.end());`,
    );
    expect(status).toBe(1);
    expect(stdout).toMatch(says);
    expect(stdout).toMatch(/^not ok 1 - bad$.*^ok 2 - next\n1\.\.2$/ms);
  });

  test('only skips the others, ours too', () => {
    const { status, stdout } = run(`joinTape(tape); tape('a', (t) => t.fail());
      tape.only('b', (t) => t.end()); test('c', () => is(1, 2));`);
    expect([status, stdout.match(/^ok \d - \w( # SKIP)?/gm)]).toEqual([
      0,
      ['ok 1 - a # SKIP', 'ok 2 - b', 'ok 3 - c # SKIP'],
    ]);
  });

  test('refuses to join a tape that has begun', () => {
    expect(run("tape('a', (t) => t.end()); joinTape(tape);").status).toBe(1);
  });

  test("makes as many assertions in minimist's suite as tape does", () => {
    const suite = join(dirname(require.resolve('minimist')), 'test');
    const load = `import Module from 'node:module'; process.env.NODE_PATH = ${JSON.stringify(modules)}; Module._initPaths();
      for (const name of ${JSON.stringify(readdirSync(suite))}) await import(${JSON.stringify(suite)} + '/' + name);`;
    const own = run(`tape.wait(); ${load} tape.run();`);
    const { status, stdout } = run(`joinTape(tape); ${load}`);
    const count = (pattern: RegExp): number => stdout.match(pattern)?.length ?? 0;
    expect([own.status, status]).toEqual([0, 0]);
    expect(own.stdout).toContain(`# pass  ${count(/^ *ok /gm) - count(/^ *# Subtest/gm)}\n`);
  });
});
