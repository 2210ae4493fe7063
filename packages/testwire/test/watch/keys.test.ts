import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FAILING, PASSING } from '../run/project.js';
import { WatchedProject, waitsThen } from './watched-project.js';

const MIXED = { 't/a.sh': PASSING, 't/b.sh': FAILING };
const B_FAILS = 'Failing, 1 of 2 files: t/b.sh';

describe('keys', () => {
  it('run all, the failed, or the files of a filter', async () => {
    const project = new WatchedProject(MIXED).watch();
    await project.round();
    expect((await project.press('f')).ran).toEqual(['t/b.sh']);
    const filtered = await project.press('pa.x\x7fs\n');
    expect(filtered).toMatchObject({ ran: ['t/a.sh'], status: B_FAILS });
    expect(filtered.text).toContain('Only files with "a.s"');
    expect((await project.press('r')).ran).toEqual(['t/a.sh']);
    expect(await project.edit('t/b.sh', PASSING)).toMatchObject({ ran: [], status: B_FAILS });
    expect((await project.press('a')).ran).toEqual(['t/a.sh', 't/b.sh']);
    expect(await project.quit()).toBe(0);
  });

  it('filter tests by name, and do not forget a failure that the filter hides', async () => {
    const project = new WatchedProject({
      'a.test.js': `const { test, ok } = require('testwire');
        test('adds', () => { ok(true); }); test('rounds', () => { ok(false); });`,
    }).watch();
    await project.round();
    const { text, status } = await project.press('tadds\n');
    expect(text).toContain('PASS a.test.js');
    expect(text).toContain('Only tests that match "adds"');
    expect(status).toBe('Failing, 1 of 1 file: a.test.js');
    await project.edit('a.test.js', project.read('a.test.js').replace('false', 'true'));
    expect((await project.press('t\n')).status).toBe('All files pass');
    for (const pattern of ['nothing', '('])
      expect((await project.press(`t${pattern}\n`)).status).toMatch(/^Not passing/);
    expect((await project.press('a')).status).toBe('All files pass');
  });

  it('leave what --bail did not reach for the next run', async () => {
    const project = new WatchedProject({ 't/a.sh': FAILING, 't/b.sh': PASSING });
    const { status } = await project.watch(['--bail', '-j1']).round();
    expect(status).toBe('Failing, 1 of 2 files: t/a.sh; 1 file yet to run');
    expect((await project.edit('t/a.sh', PASSING)).ran).toEqual(['t/a.sh', 't/b.sh']);
  });
});

describe('the end', () => {
  it.each([
    ['q', (project: WatchedProject) => project.child.stdin?.write('q'), 1],
    ['SIGINT', (project: WatchedProject) => project.child.kill('SIGINT'), 130],
  ])('by %s stops the programs, is no pass and leaves no file', async (_, stop, code) => {
    const project = new WatchedProject({ 'a.test.js': waitsThen('true'), '.git/tmp/keep': '' });
    const temporary = join(project.folder, '.git/tmp');
    await project.watch([], { TMPDIR: temporary }).waitFor('.git/started');
    stop(project);
    expect(await project.ended()).toBe(code);
    expect(() => process.kill(Number(project.read('.git/pid')), 0)).toThrow('ESRCH');
    expect(readdirSync(temporary)).toEqual(['keep']);
  });

  it('does not come with the end of standard input', async () => {
    const project = new WatchedProject(MIXED).watch();
    project.child.stdin?.end();
    await project.round();
    expect((await project.edit('t/b.sh', PASSING)).status).toBe('All files pass');
  });

  it('comes with advice when the system has no watches left', async () => {
    const project = new WatchedProject({
      ...MIXED,
      'full.cjs': `require('node:fs').watch = () => {
        throw Object.assign(new Error('limit reached'), { code: 'ENOSPC' });
      };`,
    });
    const { code, stderr } = await project.run(['--watch'], { NODE_OPTIONS: '-r ./full.cjs' });
    expect(code).toBe(2);
    expect(stderr).toMatch(/^testwire: Cannot watch the files.*max_user_watches.*\n$/);
  });
});

it.each([
  [['--list'], 'cannot be used with --list'],
  [['--shard', '1/2'], 'cannot be used with --shard'],
  [['--failed'], 'cannot be used with --failed'],
  [['--format', 'nothing'], 'nothing'],
])('refuses %j', async (args, message) => {
  const result = await new WatchedProject(MIXED).run(['--watch', ...args]);
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

it('leaves standard output to a report that is for a program', async () => {
  const project = new WatchedProject(MIXED).watch(['--format', 'json']);
  let stdout = '';
  project.child.stdout?.on('data', (text: string) => {
    stdout += text;
  });
  await project.until(/Waiting for changes/);
  await project.quit();
  expect(JSON.parse(stdout)).toMatchObject({ ok: false });
});
