import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { FAILING, PASSING } from '../run/project.js';
import { ProveProject, script } from './prove-project.js';

const [PASSES, FAILS] = [script(PASSING), script(FAILING)];

describe('choosing files', () => {
  const project = new ProveProject({
    't/b.t': PASSES,
    't/a.t': PASSES,
    't/sub/c.t': PASSES,
    't/helper.sh': FAILS,
    'test/d.test.js': 'console.log("1..1\\nok")',
  });

  test('takes t/*.t, sorted, and goes deeper only with -r', async () => {
    expect(await project.dry([])).toEqual(['t/a.t', 't/b.t']);
    expect(await project.dry(['-j4r', '--rev', 't'])).toEqual(['t/sub/c.t', 't/b.t', 't/a.t']);
  });

  test('reads a list from standard input', async () => {
    const files = await project.dry(['-', 't/b.t'], { input: 't/sub\r\n\nt/a.t' });
    expect(files).toEqual(['t/b.t', 't/sub/c.t', 't/a.t']);
  });

  test('reads an options file as PowerShell saves it', async () => {
    project.write('wide.rc', Buffer.from('\ufeff-r\r\nt/sub\r\n', 'utf16le'));
    expect(await project.dry(['--rc', 'wide.rc'])).toEqual(['t/sub/c.t']);
  });

  test('--shuffle keeps every file, in another order', async () => {
    const names = Array.from({ length: 30 }, (_, index) => `${index + 10}`);
    const files = await project.dry(['-s', '--exec', 'sh', ...names]);
    expect(files).not.toEqual(names);
    expect(files.sort()).toEqual(names);
  });

  test('runs a JavaScript file with Node', async () => {
    const { code, stdout } = await project.prove(['--ext', '.js', 'test']);
    expect([code, stdout]).toEqual([0, expect.stringContaining('test/d.test.js')]);
  });

  test.each([
    [['test'], 'No file in test ends in .t'],
    [['t/a.t', 't/nope.t'], 'There is no file or folder t/nope.t'],
    [['-'], 'No tests are named on standard input'],
  ])('%j is an error', async (args, message) => {
    const { code, stderr } = await project.prove(args);
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe('jobs', () => {
  const alone = script(`mkdir lock && echo "$0" >> order && rmdir lock && ${PASSING}`);
  const meeting = (mine: string, other: string): string =>
    script(`touch ${mine}; until [ -e ${other} ]; do sleep 0.01; done; ${PASSING}`);

  test.each([
    [['-j2'], {}],
    [[], { HARNESS_OPTIONS: 'j2' }],
    [['-j2', '--rules=par=**'], {}],
  ])('%j with %j runs two files at once', async (args, env) => {
    const project = new ProveProject({ 't/a.t': meeting('a', 'b'), 't/b.t': meeting('b', 'a') });
    expect((await project.prove(args, { env })).code).toBe(0);
  });

  test('rules with a sequence make it one job, and say so', async () => {
    const project = new ProveProject({ 't/a.t': alone, 't/b.t': alone, 't/c.t': alone });
    const { code, stderr } = await project.prove(['-j3', '--rules=par=t/c.t']);
    expect([code, project.read('order')]).toEqual([0, 't/c.t\nt/a.t\nt/b.t\n']);
    expect(stderr).toContain('one at a time');
  });

  test('--timeout stops a file', async () => {
    const project = new ProveProject({ 't/a.t': script('exec sleep 600') });
    const { code, stdout } = await project.prove(['--timeout', '50ms']);
    expect([code, stdout]).toEqual([1, expect.stringContaining('timed out')]);
  });
});

describe('--state', () => {
  test('failed,save narrows down to nothing', async () => {
    const project = new ProveProject({ 't/a.t': PASSES, 't/b.t': FAILS });
    const first = await project.prove(['--state=failed,save']);
    expect([first.code, first.stderr]).toEqual([1, expect.stringContaining('all files are taken')]);
    expect(await project.dry(['--state=failed'])).toEqual(['t/b.t']);
    project.write('t/b.t', PASSES);
    expect((await project.prove(['--state=failed,save'])).code).toBe(0);
    const last = await project.prove(['--state=failed,save']);
    expect([last.code, last.stderr]).toEqual([0, expect.stringContaining('No file on record')]);
  });

  test('failed takes a file that was renamed, and one that a bail-out left unrun', async () => {
    const bails = script('echo Bail out!');
    const project = new ProveProject({ 't/a.t': PASSES, 't/b.t': bails, 'xt/c.t': FAILS });
    await project.prove(['--state=save', '--statefile=kept', 't', 'xt']);
    renameSync(join(project.folder, 't/b.t'), join(project.folder, 't/new.t'));
    expect(await project.dry(['--state=failed', '--statefile=kept'])).toEqual([
      'xt/c.t',
      't/new.t',
    ]);
    expect(project.has('.prove')).toBe(false);
  });

  test('a damaged file is named, and all files run', async () => {
    const project = new ProveProject({ 't/a.t': FAILS, '.prove': '{ [' });
    const { code, stderr } = await project.prove(['--state=failed']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('Ignoring .prove')]);
  });
});

describe('reports', () => {
  const project = new ProveProject({
    't/good.t': script('echo 1..2; echo "# a remark"; echo ok 1; echo "ok 2 - net # SKIP offline"'),
    't/bad.t': FAILS,
  });
  const output = async (...args: string[]) => (await project.prove(args)).stdout;

  test('-q leaves out the files that pass, and -Q all but the summary', async () => {
    expect(await output()).toContain('t/good.t');
    const quiet = await output('-q');
    expect([quiet.includes('t/good.t'), quiet.includes('broken')]).toEqual([false, true]);
    expect(await output('-Q')).toMatch(/^Failed t\/bad.t\nFiles .*\nTests .*\nFAILED in .*\n$/);
  });

  test('-o adds the comments, and --directives the skipped tests', async () => {
    expect(await output()).not.toMatch(/a remark|offline/);
    expect(await output('-o')).toContain('│ a remark');
    expect(await output('--directives')).toContain('│ net (skipped: offline)');
  });

  test('the last of --color and --nocolor decides', async () => {
    expect(await output('--nocolor', '-c')).toContain('\x1b[');
    expect(await output('--colour', '--nocolor')).not.toContain('\x1b[');
  });

  test('a failure has the command that runs it again', async () => {
    const stdout = await output('-lj2', '--rev', '-e', 'sh -e', '::', 'a b');
    expect(stdout).toContain("run again: testwire-prove -l --exec 'sh -e' t/bad.t :: 'a b'\n");
  });

  test("a test's name is given to plain testwire, since -t here is for taint", async () => {
    project.write('a.js', 'require("node:test")("adds", () => { throw 1; })');
    expect(await output('a.js')).toContain('run again: testwire a.js -t adds\n');
  });

  test('--format gives another report', async () => {
    const { code } = await project.prove(['--format', 'junit=report.xml']);
    expect([code, project.read('report.xml')]).toEqual([1, expect.stringContaining('<failure')]);
  });
});

describe('what cannot work is refused before any test runs', () => {
  const project = new ProveProject({ 't/a.t': script(`touch ran; ${PASSING}`), rc: '-PPretty' });

  test.each([
    ['--formatter TAP::Formatter::JUnit', {}, '--format junit'],
    ['-PPretty', {}, 'HARNESS_PERL_SWITCHES'],
    ['-MDevel::Cover', {}, 'HARNESS_PERL_SWITCHES'],
    ['--harness My', {}, '--format'],
    ['--source pgTAP --pgtap-option a=b', {}, '--exec'],
    ['-a out.tgz', {}, '--format facts'],
    ['--ignore-exit', {}, 'exits with 0'],
    ['--rc rc', {}, 'also read from rc'],
    ['--rc nowhere', {}, 'Cannot read options from nowhere'],
    ['--re', {}, '--recurse or --reverse'],
    ['-vq', {}, 'cannot be used with'],
    ['-tT', {}, 'cannot be used with'],
    ['--state=fail', {}, 'no word "fail"'],
    ['--rules=t/a.t', {}, 'seq=GLOB'],
    ['--jobs', {}, 'argument missing'],
    ['-l', { HARNESS_OPTIONS: 'j2:fTAP-Formatter-HTML' }, '--format'],
    ['-l', { HARNESS_OPTIONS: 'x' }, '"x" in HARNESS_OPTIONS'],
    ['-l', { HARNESS_SUBCLASS: 'My' }, 'HARNESS_SUBCLASS'],
    ['-l', { HARNESS_PERL_SWITCHES: '"-w' }, 'never closed'],
  ])('%s with %j', async (line, env, advice) => {
    const { code, stderr } = await project.prove(line.split(' '), { env });
    expect([code, stderr, project.has('ran')]).toEqual([2, expect.stringContaining(advice), false]);
  });
});

describe('plain testwire points to testwire-prove', () => {
  const project = new ProveProject({ 't/a.t': PASSES });

  test.each(['-b', '-lrs', '--state=failed', '--nocolor', '--norc', '-t'])(
    'for %s',
    async (flag) => {
      const { code, stderr } = await project.run([flag]);
      expect([code, stderr]).toEqual([2, expect.stringContaining('testwire-prove')]);
    },
  );

  test.each(['--nonsense', '-l --jobs none', '-t adds --nonsense'])(
    'but not for %s',
    async (line) => {
      const { code, stderr } = await project.run(line.split(' '));
      expect([code, stderr]).toEqual([2, expect.not.stringContaining('prove')]);
    },
  );

  test('for a .proverc, and still runs', async () => {
    const { code, stderr } = await new ProveProject({ 't/a.t': PASSES, '.proverc': '-l' }).run([]);
    expect([code, stderr]).toEqual([0, expect.stringContaining('testwire-prove')]);
  });
});
