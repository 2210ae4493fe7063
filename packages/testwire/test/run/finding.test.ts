import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, namesOf, PASSING, Project } from './project';

const onLinux = process.platform === 'linux' ? test : test.skip;

test('helpers are counted in one line, also in JSON and by `read`', async () => {
  const project = new Project({ 'test/a.sh': `. test/lib.sh; ${PASSING}`, 'test/lib.sh': '' });
  const run = await project.run(['-v', '-j1', '--format', 'pretty', '--format', 'facts=run.log']);
  const line = '1 helper has no tests: test/lib.sh';
  expect([run.code, run.stdout.match(/.*lib\.sh.*/g)]).toEqual([0, [line]]);
  expect((await project.run(['read', 'run.log'])).stdout).toContain(line);
  const files = [{ name: 'test/a.sh' }];
  expect(await project.json()).toMatchObject({ ok: true, helpers: ['test/lib.sh'], files });
});

test('the hooks of a set-up file leave a helper a helper, unless it prints or throws', async () => {
  const project = new Project({
    'test/a.test.js':
      "require('testwire').test('uses ./quiet.js ./loud.js ./broken.js', () => {});",
    'test/setup.js': "require('testwire').beforeEach(() => {});",
    'test/quiet.js': '',
    'test/loud.js': "console.error('hello');",
    'test/broken.js': "throw new Error('no');",
  });
  const { helpers, files } = await project.json(['--import', 'test/setup.js', '-v', '-j1']);
  expect([helpers, namesOf(files.filter(({ ok }) => !ok))]).toEqual([
    ['test/quiet.js', 'test/setup.js'],
    ['test/broken.js', 'test/loud.js'],
  ]);
});

describe('found files that print no test', () => {
  const flagsIn = (report: string): string => /^ {2}(--exclude .*)$/m.exec(report)?.[1] ?? '';

  test('get a line that a shell takes, and a setting; either makes the run green', async () => {
    const project = new Project({
      'package.json': '{ "testwire": { "exclude": "old.sh" } }',
      'test/old.sh': 'exit 1',
      'test/a.sh': PASSING,
      "test/it's [$HOME]*\t?.sh": 'echo usage >&2; exit 2',
      'test/data/one.sh': '',
      'test/data/deep/two.sh': 'echo hello',
      'test/unit/b.sh': PASSING,
      'test/unit/tool.sh': '. test/unit/used.sh',
      'test/unit/used.sh': '',
    });
    const { code, stdout } = await project.run(['--format', 'pretty', '--format', 'facts=run.log']);
    expect([code, flagsIn(stdout)]).toEqual([
      1,
      String.raw`--exclude old.sh --exclude test/data --exclude 'test/it'\''s \[$HOME\]\*??.sh' --exclude test/unit/tool.sh`,
    ]);
    expect(flagsIn((await project.run(['read', 'run.log'])).stdout)).toBe(flagsIn(stdout));
    expect(await project.json()).toMatchObject({ notes: [expect.stringContaining('test/data')] });

    const script = `"$0" "$1" --format json ${flagsIn(stdout)}`;
    const pasted = execFileSync('sh', ['-c', script, process.execPath, BIN], {
      cwd: project.folder,
    });
    expect(namesOf(JSON.parse(String(pasted)).files).sort()).toEqual([
      'test/a.sh',
      'test/unit/b.sh',
    ]);
    project.write('package.json', `{ ${/"testwire": .*/.exec(stdout)} }`);
    expect((await project.json()).code).toBe(0);
  });

  test('are covered by a pattern where no folder beside theirs has a test', async () => {
    const data = ['x', 'y', 'z'].map((name) => [`test/${name}/index.sh`, '']);
    const project = new Project({ 'test/a.sh': PASSING, ...Object.fromEntries(data) });
    expect(flagsIn((await project.run([])).stdout)).toBe("--exclude 'test/*/'");
  });

  test("include a suite's own library, which cannot run alone", async () => {
    const project = new Project({
      'test/a.sh': 'count=1; . test/tap.sh',
      'test/tap.sh': '[ "$count" ] || exit 1; echo 1..$count; echo ok 1',
    });
    expect(flagsIn((await project.run([])).stdout)).toBe('--exclude test/tap.sh');
  });

  test('do not include a test that has crashed while it loaded', async () => {
    const project = new Project({
      'test/a.sh': PASSING,
      'test/more/b.test.js': "require('missing');",
      'test/more/c.js': "require('missing'); require('node:test');",
      'test/more/d.js': "require('node:assert').ok(false);",
      'test/more/e.sh': '. ./sharness.sh',
      'test/more/x.sh': 'exit 1',
      'test/more/y.sh': 'exit 1',
    });
    const { stdout } = await project.run([]);
    expect(flagsIn(stdout)).toBe('--exclude test/more/x.sh --exclude test/more/y.sh');
  });
});

test("another runner's file fails with one line on how to run it", async () => {
  const project = new Project({
    'a.test.js': "test('adds', () => { expect(1).toBe(1); });",
    'b.test.js': "describe('cart', () => {\n  it('adds', () => {});\n});",
    'c.test.mjs': "import { test } from 'vitest';",
    'd.test.js': "const { test } = require('./missing');\ntest('adds', () => {});",
    'test/test_e.py': 'def test_adds():\n    assert True\n',
  });
  const { code, files } = await project.json(['-j1']);
  expect([code, ...files.map(({ problems }) => problems)]).toEqual([
    1,
    [
      expect.stringMatching(
        /for jest.*: npx jest --reporters=@testwire\/reporters\/jest -- a.test.js$/,
      ),
    ],
    [
      expect.stringMatching(
        /for mocha.*: npx mocha --reporter=@testwire\/reporters\/mocha b.test.js$/,
      ),
    ],
    [expect.stringMatching(/for vitest.*: npx vitest run --reporter=\S+ c.test.mjs$/)],
    expect.arrayContaining(['exited with code 1']),
    [expect.stringMatching(/for pytest.*: testwire --exec 'pytest --tap' test\/test_e.py$/)],
  ]);
  const { stdout } = await project.run(['-v', 'a.test.js']);
  expect([stdout.match(/✗/g), /ReferenceError/.test(stdout)]).toEqual([['✗'], false]);
});

onLinux('a bad link and a name that is not UTF-8 fail with their cause', async () => {
  const project = new Project({ 'test/a.sh': PASSING });
  const latin1 = (name: string): Buffer => Buffer.from(join(project.folder, name), 'latin1');
  symlinkSync('loop.js', join(project.folder, 'test/loop.js'));
  symlinkSync('nowhere', join(project.folder, 'test/gone.js'));
  mkdirSync(latin1('test/thé'));
  mkdirSync(latin1('données'));
  for (const name of ['test/thé/b.sh', 'test/café.sh', 'test/café.txt'])
    writeFileSync(latin1(name), PASSING);
  const { files } = await project.json(['-j1']);
  expect(files.map(({ name, problems }) => [name, ...problems])).toEqual([
    ['test/a.sh'],
    ['test/caf\uFFFD.sh', 'cannot run it: its path is not in UTF-8; rename it'],
    ['test/gone.js', 'cannot run it: it is a link to a file that does not exist'],
    ['test/loop.js', 'cannot run it: its links lead in a loop'],
    ['test/th\uFFFD/b.sh', 'cannot run it: its path is not in UTF-8; rename it'],
  ]);
});

test('--merge works with a TMPDIR that is missing, or too long for a socket', async () => {
  const long = 'x'.repeat(120);
  const project = new Project({ 'a.test.js': "console.error('1..1\\nok')", [`${long}/.keep`]: '' });
  for (const folder of ['missing', long]) {
    // Without a PATH there is no mkfifo, which leaves the socket.
    const env = { TMPDIR: join(project.folder, folder), PATH: '/nowhere' };
    expect(await project.json(['--merge', 'a.test.js', './a.test.js'], env)).toMatchObject({
      code: 0,
    });
  }
});

onLinux('a full disk is named, without a stack', async () => {
  const project = new Project({ 'test/a.sh': PASSING });
  const full = openSync('/dev/full', 'w');
  const options = { cwd: project.folder, encoding: 'utf8' } as const;
  const printed = spawnSync(process.execPath, [BIN], {
    ...options,
    stdio: ['ignore', full, 'pipe'],
  });
  closeSync(full);
  expect([printed.status, printed.stderr]).toEqual([
    2,
    'testwire: Cannot write the report: no space is left on the device.\n',
  ]);
  expect(await project.run(['--format', 'pretty', '--format', 'tap=/dev/full'])).toEqual({
    code: 2,
    stdout: expect.stringContaining('PASS test/a.sh'),
    stderr: 'testwire: Cannot write /dev/full: no space left on device.\n',
  });
});

test('--list shows the order in which the files would start', async () => {
  const state = {
    version: 1,
    files: [
      ['test/a.sh', true, 1],
      ['test/b.sh', true, 900],
    ],
  };
  const project = new Project({
    ...{ 'test/a.sh': PASSING, 'test/b.sh': PASSING },
    'node_modules/.cache/testwire/state.json': JSON.stringify(state),
  });
  const listed = async (jobs: string) =>
    (await project.run(['--list', jobs])).stdout.match(/^\S+/gm);
  expect(await listed('-j1')).toEqual(['test/a.sh', 'test/b.sh']);
  expect(await listed('-j2')).toEqual(['test/b.sh', 'test/a.sh']);
});
