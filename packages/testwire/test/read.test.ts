import { type SpawnSyncReturns, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BIN = join(__dirname, '../bin/testwire.cjs');
const PASSING = '1..1\nok 1 - adds\n';
const FAILING = '1..1\nnot ok 1 - rounds\n';
const env = { ...process.env, FORCE_COLOR: '0' };

let cwd: string;
beforeEach(() => {
  cwd = fs.mkdtempSync(join(tmpdir(), 'read-'));
  fs.writeFileSync(join(cwd, 'pass.tap'), PASSING);
  fs.writeFileSync(join(cwd, 'fail.tap'), FAILING);
});
afterEach(() => fs.rmSync(cwd, { recursive: true }));

function testwire(line: string, input: string | Buffer = ''): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [BIN, ...line.split(' ')], {
    cwd,
    env,
    input,
    encoding: 'utf8',
  });
}

test('read reports on standard input, and exits with the verdict', () => {
  expect(testwire('read', PASSING)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^PASS standard input {2}1 passed\n/),
    stderr: '',
  });
  expect(testwire('read -v fail.tap -', PASSING)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/✗ rounds.*✓ adds.*FAILED/s),
  });
});

test('one run writes several formats, and its log gives the same report again', () => {
  const formats =
    '--format json --format junit=out/a.xml --format tap=out/a.tap --format facts=out/a.log';
  const first = testwire(`read pass.tap fail.tap ${formats}`);
  expect(JSON.parse(first.stdout).files).toMatchObject([{ ok: true }, { ok: false }]);
  expect(fs.readdirSync(join(cwd, 'out'))).toEqual(['a.log', 'a.tap', 'a.xml']);
  expect(testwire('read out/a.log --format json')).toMatchObject({
    status: 1,
    stdout: first.stdout,
  });
});

test('a folder is read with a note on what is left out, and a JVM stack shows its own frames', () => {
  const stack = 'at org.junit.Assert.fail(Assert.java:89)\nat shop.Cart.add(Cart.java:5)';
  const report = `<testsuite name="Cart"><testcase><failure>${stack}</failure></testcase></testsuite>`;
  fs.writeFileSync(join(cwd, 'cart.xml'), report);
  fs.writeFileSync(join(cwd, 'notes.txt'), 'hello');
  const { status, stdout } = testwire('read .');
  expect(status).toBe(1);
  expect(stdout).toMatch(/FAIL Cart.*at shop\/Cart\.java:5.*PASS pass\.tap.*left out: notes\.txt/s);
  expect(stdout).not.toContain('org.junit');
});

test('--encoding picks how the bytes are read', () => {
  const latin = Buffer.from('1..1\nok 1 - café\n', 'latin1');
  expect(testwire('read', latin).stdout).toContain('--encoding');
  expect(testwire('read -v --encoding latin1', latin).stdout).toContain('✓ café');
});

test.each([
  ['read --verbos', "unknown option '--verbos'\n(Did you mean --verbose?)"],
  ['read missing.tap --format junit=a.xml', 'Cannot read missing.tap: there is no such file.'],
  [
    'read --format juni',
    'Give facts, github, html, json, junit, pretty, tap, an installed package or a path.',
  ],
  ['read *.xml', 'No file matches *.xml.'],
  ['read --encoding klingon', 'klingon'],
  ['read pass.tap --format tap=pass.tap', 'it is also an input'],
  ['dump', "missing required argument 'file'"],
])('%s is wrong usage', (line, message) => {
  const { status, stdout, stderr } = testwire(line);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(/^testwire: /)]);
  expect(stderr).toContain(message);
  expect(fs.readdirSync(cwd)).toEqual(['fail.tap', 'pass.tap']);
});

test('--help and --version succeed', () => {
  expect(testwire('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('dump') });
  const { version } = require('../package.json');
  expect(testwire('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  ['help', /^Usage: testwire .*\bdump\b/s],
  ['help run', /^Usage: testwire run .*pretty, tap, junit/s],
])('%s prints the usage and succeeds', (command, usage) => {
  expect(testwire(command)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(usage),
    stderr: '',
  });
});

test('help for a command that does not exist is wrong usage', () => {
  expect(testwire('help nothing')).toMatchObject({ status: 2, stdout: '' });
});

test('dump says what is wrong with a log as a whole', () => {
  const log = testwire('read pass.tap --format facts').stdout.trimEnd().split('\n');
  const { status, stderr } = testwire('dump -', `${log.slice(0, -1).join('\n')}\n`);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^testwire: -: .*log/)]);
});

test('dump prints the events of a stream, and says what is wrong with it', () => {
  const { status, stdout, stderr } = testwire('dump -', 'not ok 1 - rounds\n');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^array\(\[\n +event\('result', \[\n +call\('name', 'rounds'\)/);
  expect(stderr).toContain('no plan');
});

test('read ends quietly once nobody reads it, though its input never ends', async () => {
  const child = spawn(process.execPath, [BIN, 'read', '-v'], { env });
  let stderr = '';
  child.stderr.on('data', (text) => {
    stderr += text;
  });
  child.stdout.destroy();
  child.stdin.write('ok\nok\n');
  expect([(await once(child, 'close'))[0], stderr]).toEqual([1, '']);
});

test.each([
  ['pretty', 'PASS '],
  ['junit', '<?xml'],
  ['json', '{"ok":true'],
  ['facts', 'T2_EVENT'],
])('a test program finds the short name %s from any folder', (name, start) => {
  const program = `require(${JSON.stringify(join(__dirname, '..'))}).pass('adds')`;
  const { status, stdout } = spawnSync(process.execPath, ['-e', program], {
    cwd,
    env: { ...env, TESTWIRE_FORMATTER: name },
    encoding: 'utf8',
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining(start)]);
});

test('deep subtests with huge names are refused before they fill the heap', () => {
  const huge = 'x'.repeat(2_000_000);
  const levels = Array.from(
    { length: 50 },
    (_, depth) => `${'    '.repeat(depth)}ok - ${huge} {\n`,
  );
  const { status, stdout } = spawnSync(process.execPath, ['--max-old-space-size=64', BIN, 'read'], {
    cwd,
    env,
    input: levels.join(''),
    encoding: 'utf8',
  });
  expect(stdout).toContain('the names of nested subtests are together longer than the limit');
  expect(status).toBe(1);
}, 60_000);

test('huge subtest names and todo reasons are not kept for the report', () => {
  const huge = 'x'.repeat(1_000_000);
  const subtest = `# Subtest: ${huge}\n    not ok 1\n    1..1\nnot ok - ${huge}\n`;
  const todo = `ok - a name that is short # TODO ${huge}\n`;
  const formats = ['--format', 'pretty', '--format', 'junit=report.xml'];
  const { status, stdout } = spawnSync(
    process.execPath,
    ['--max-old-space-size=40', BIN, 'read', ...formats],
    { cwd, env, input: `1..90\n${(subtest + todo).repeat(45)}`, encoding: 'utf8' },
  );
  expect(stdout).toContain('Tests  45 failed, 45 todo');
  expect(status).toBe(1);
}, 60_000);
