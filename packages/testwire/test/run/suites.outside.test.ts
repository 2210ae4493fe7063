import { spawnSync } from 'node:child_process';
import { BIN, FAILING, namesOf, outcomeOf, PASSING, Project } from './project';

const inFolder = ({ folder }: Project) => ({ cwd: folder, encoding: 'utf8' }) as const;

describe.each([
  ['passing', 2],
  ['failing', 3],
])('a %s suite', (_title, sum) => {
  test("in Perl has prove's verdict and count", async () => {
    const project = new Project({
      'lib/Sum.pm': 'package Sum; sub of { $_[0] + $_[1] } 1;',
      't/sum.t': `use Test::More; use Sum; is(Sum::of(1, 1), ${sum}, 'adds');
        subtest inner => sub { pass; done_testing };
        TODO: { local $TODO = 'later'; fail 'divides' }
        SKIP: { skip 'no network', 2 }
        done_testing;`,
      't/deep/taint.t': '#!perl -T\nuse Test::More tests => 1; use_ok("Sum");',
      't/skipped.t': 'use Test::More skip_all => "no database";',
    });
    const own = spawnSync('prove', ['-lrj4', 't'], inFolder(project));
    const { code, files } = await project.json(['-lrj4', 't']);
    expect(code).toBe(own.status);
    expect(own.stdout).toContain(
      `Files=${files.length}, Tests=${files.flatMap(({ tests }) => tests).length},`,
    );
  });

  test("in bats has bats's verdict and count", async () => {
    const project = new Project({
      'test/helper.bash': 'add() { echo $(($1 + $2)); }',
      'test/sum.bats': `load helper\n@test "adds" {\n  [ "$(add 1 1)" = ${sum} ]\n}\n`,
      'test/more.bats':
        '#!/usr/bin/env bats\n@test "runs" {\n  true\n}\n@test "waits" {\n  skip\n}\n',
    });
    const own = spawnSync('bats', ['--tap', 'test'], inFolder(project));
    const { code, files } = await project.json();
    expect(code).toBe(own.status);
    expect(own.stdout.split('\n')[0]).toBe(`1..${files.flatMap(({ tests }) => tests).length}`);
  });
});

test.each(['adds (two)', 'a[', 'ad+s', '\\d'])('-t %j is passed on to bats', async (pattern) => {
  const project = new Project({
    'test/sum.bats': '@test "adds (two) a[1]" {\n  true\n}\n@test "fails" {\n  false\n}\n',
  });
  const { code, files } = await project.json(['-t', pattern]);
  expect([code, namesOf(files[0]?.tests)]).toEqual([0, ['adds (two) a[1]']]);
});

test('a Python program that hangs still shows its last test', async () => {
  const project = new Project({
    't/a.py': 'import time\nprint("ok 1 - early")\nopen("ready", "w")\ntime.sleep(600)',
  });
  const child = project.start(['--format', 'json']);
  const outcome = outcomeOf(child);
  await project.waitFor('ready');
  child.kill('SIGTERM');
  const { files } = JSON.parse((await outcome).stdout);
  expect(files[0]?.problems[0]).toMatch(/interrupted.*"early"/);
});

test('a terminal gets a line of progress, which is erased before each part of the report', () => {
  const project = new Project({
    't/a.sh': FAILING,
    't/b.sh': `until grep -q '1/2 files.*running t/b' screen.log; do sleep 0.02; done; ${PASSING}`,
  });
  const env = { ...process.env, TERM: 'xterm', NO_COLOR: '1', NODE: process.execPath, BIN };
  const { stdout } = spawnSync('script', ['-qfc', '"$NODE" "$BIN" -j1', 'screen.log'], {
    ...inFolder(project),
    env,
  });
  expect(stdout).toMatch(/1\/2 files, 1 failed, \d+s, running t\/b\.sh/);
  const screen = stdout
    .split('\r\n')
    .map((row) => row.split('\r\x1b[K').at(-1))
    .join('\n');
  expect(screen).toMatch(/t\/a\.sh.*broken.*t\/b\.sh/s);
  expect(screen).not.toMatch(/\d\/2 files/);
});
