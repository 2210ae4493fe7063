import { chmodSync, copyFileSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { ProveProject, type Setting, script } from './prove-project.js';

/** Writes down all that a test can see of how it was started. */
const WITNESS = `
open my $log, '>>', 'seen' or die $!;
my @names = grep { /^(HARNESS_|TEST_|TAP_|PERL)/ && $_ ne 'HARNESS_VERSION' } sort keys %ENV;
@names = grep { $_ ne 'PERL5LIB' } @names if \${^TAINT};
print $log join("\\n", "file $0", "args @ARGV", "inc @INC", "taint \${^TAINT}", "warn $^W",
  "modules @{[ sort keys %INC ]}", map({ "$_=$ENV{$_}" } @names), ''), "\\n";
print "1..1\\n", ($ENV{HARNESS_VERSION} >= 3 ? 'ok' : 'not ok'), "\\n";
`;

const NAMES = ['t/b.t', 't/a.t', 't/Z.t', 't/10.t', 't/9.t', 't/.dot.t', 't/a/deep.t', 't/é x.t'];
const OTHERS = ['t/c.pl', 't/d.check', 'xt/author.t'];

const witnesses = (more: Record<string, string> = {}): ProveProject =>
  new ProveProject({
    ...Object.fromEntries([...NAMES, ...OTHERS].map((name) => [name, WITNESS])),
    't/taint.t': `#!/usr/bin/perl -wT\n${WITNESS}`,
    ...more,
  });

async function expectSameRun(project: ProveProject, args: string[], setting?: Setting) {
  const seen = (): string => {
    const text = project.read('seen');
    rmSync(join(project.folder, 'seen'));
    return text;
  };
  const theirs = { code: (await project.spawn('prove', args, setting)).code, seen: seen() };
  const ours = { code: (await project.prove(args, setting)).code, seen: seen() };
  expect(ours).toEqual(theirs);
  expect(ours.code).toBe(0);
}

describe('tests see the same order, arguments, variables and @INC as under prove', () => {
  const project = witnesses();
  // With -r, prove would follow the link to this whole repository.
  rmSync(join(project.folder, 'node_modules'), { recursive: true });

  test.each([
    '',
    '-r',
    '-lrj1 t/ xt',
    '-j1bl -Ione -I two ./t',
    't/b.t xt t/a.t t/b.t',
    '--rev --recu --jobs=1 t',
    '--ext .pl --ext=.check',
    '-v -w',
    '--verb -W -l',
    '-T -l',
    '-t -b',
    '-qm -I odd:name',
    '-Qfc --nocolor --nocount --timer --trap -p --normalize',
    't/a.t :: -v --url x :: y',
    '--exec perl t/a.t t/b.t :: one',
    '--rules=seq=t/{a,b}.t --rules=par=t/?.t',
    '--rules=seq=**p.t --rules=par=t/[a].t -r t',
  ])('prove %s', (line) => expectSameRun(project, line.split(' ').filter(Boolean)));

  test.each([
    { PERL5LIB: '/one:/two', PERL5OPT: '-Mstrict' },
    { HARNESS_PERL_SWITCHES: `-w -I 'my lib' -Iother -Minteger` },
    { HARNESS_VERBOSE: '1', HARNESS_OPTIONS: 'j1:c' },
  ])('with %j', (env) => expectSameRun(project, [], { env }));

  test('with -l before PERL5LIB', () =>
    expectSameRun(project, ['-l'], { env: { PERL5LIB: '/one' } }));

  test('with a list on standard input', () =>
    expectSameRun(project, ['-', 't/b.t'], { input: 'xt\nt/a.t\n' }));

  test('with HARNESS_PERL', () => {
    project.write('my-perl', script('TEST_WRAPPED=yes exec perl "$@"'));
    chmodSync(join(project.folder, 'my-perl'), 0o755);
    return expectSameRun(project, ['-w'], { env: { HARNESS_PERL: './my-perl' } });
  });

  test.each(['', '--norc', '--rc more', '--norc --rc=more'])('with rc files and "%s"', (line) => {
    const files = {
      'home/.proverc': '-Ihome # -Inot\n',
      '.proverc': `# options\n-l -I 'a b'\n-I "c d"\n`,
      more: '--reverse\n',
    };
    return expectSameRun(witnesses(files), line.split(' ').filter(Boolean));
  });

  test('with testrules.yml', () => {
    const rules = '---\nseq:\n  - seq: t/b.t\n  - par:\n      - seq: t/9.t\n      - t/?.t\n';
    return expectSameRun(witnesses({ 't/testrules.yml': rules }), []);
  });

  test('with a linked folder, a loop and a link to nothing', () => {
    const linked = witnesses();
    symlinkSync('../xt', join(linked.folder, 't/linked'));
    symlinkSync('..', join(linked.folder, 't/a/up'));
    symlinkSync('nobody@here', join(linked.folder, 't/.#a.t'));
    return expectSameRun(linked, ['-r', 't']);
  });
});

describe('the verdict is that of prove', () => {
  const project = new ProveProject({
    'fails.t': 'print "1..1\\nnot ok 1\\n"',
    'todo.t': 'print "1..2\\nnot ok 1 # TODO\\nok 2 # TODO\\n"',
    'skips.t': 'print "1..0 # SKIP no\\n"',
    'short.t': 'print "1..2\\nok 1\\n"',
    'exits.t': 'print "1..1\\nok 1\\n"; exit 3',
    'bails.t': 'print "Bail out!\\n"',
    'silent.t': '1;',
    'stderr.t': 'print STDERR "1..1\\nok 1\\n"',
    'shell.t': script('echo 1..1; echo ok'),
    'saved.tap': '1..1\nok 1\n',
    'bad.tap': '1..1\nnot ok 1\n',
  });
  chmodSync(join(project.folder, 'shell.t'), 0o755);
  copyFileSync('/bin/echo', join(project.folder, 'binary'));

  test.each([
    [false, ['fails.t']],
    [true, ['todo.t', 'skips.t']],
    [false, ['short.t']],
    [false, ['exits.t']],
    [false, ['bails.t', 'todo.t']],
    [false, ['silent.t']],
    [false, ['stderr.t']],
    [true, ['-m', 'stderr.t']],
    [true, ['shell.t', 'saved.tap']],
    [false, ['bad.tap']],
    [true, ['--exec', '', './shell.t']],
    [true, ['./binary', '::', '1..0']],
    [false, ['missing.t']],
  ])('%s for %j', async (passes, args) => {
    const runs = [await project.spawn('prove', args), await project.prove(args)];
    expect(runs.map(({ code }) => code === 0)).toEqual([passes, passes]);
  });
});

describe.each(['prove', 'testwire-prove'])('a state that %s saved', (saver) => {
  const project = new ProveProject({
    't/a "é".t': 'print "1..1\\nok 1\\n"',
    't/one.t': 'print "1..1\\nnot ok 1\\n"',
    't/todo.t': 'print "1..1\\nnot ok 1 # TODO\\n"',
    't/two.t': 'print "1..2\\nnot ok 1\\nnot ok 2\\n"',
  });

  beforeAll(async () => {
    for (const args of [['--reverse'], ['t/todo.t', 't/one.t']]) {
      const all = ['--state=save', ...args];
      await (saver === 'prove' ? project.spawn('prove', all) : project.prove(all));
    }
    const times = { 'a "é"': 3e8, one: 4e9, todo: 1e8, two: 2e8 };
    for (const [name, time] of Object.entries(times))
      utimesSync(join(project.folder, `t/${name}.t`), time, time);
  });

  const words = 'last failed passed all hot todo slow fast new old fresh adrian failed:1,all';
  test.each(words.split(' '))('gives both the same files for --state=%s', async (word) => {
    const { stdout } = await project.spawn('prove', ['-D', `--state=${word}`]);
    expect(stdout).not.toBe('');
    expect(await project.dry([`--state=${word}`])).toEqual(stdout.trimEnd().split('\n'));
  });
});

test('every option in the help of prove is known here', async () => {
  const project = new ProveProject({ 't/a.t': '', value: '' });
  const { stdout } = await project.spawn('prove', ['--help']);
  const flags = [...stdout.matchAll(/^ +(-[\w?])?,? +(--[\w-]+)?/gm)].flatMap(([, ...its]) => its);
  const known = flags.filter(Boolean);
  expect(known.length).toBeGreaterThan(50);
  for (const flag of known) {
    const { stderr } = await project.prove(['-D', flag, 'value']);
    expect(stderr).not.toContain('unknown option');
  }
}, 120_000);
