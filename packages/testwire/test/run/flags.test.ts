import { FAILING, namesOf, PASSING, Project } from './project';

const SHOWS = 'echo 1..1; echo "ok 1 - $*|$PERL5LIB|$TEST_VERBOSE"';

test('runs what it finds, with or without the word run, and exits by the verdict', async () => {
  const project = new Project({ 't/a.sh': PASSING, 'b.test.sh': FAILING });
  expect(await project.json(['-j1'])).toMatchObject({
    code: 1,
    files: [
      { name: 'b.test.sh', ok: false, exit: 0, problems: [] },
      { name: 't/a.sh', ok: true },
    ],
  });
  expect(await project.run(['run', 't'])).toMatchObject({ code: 0, stderr: '' });
});

test("takes prove's flags in a bundle, and passes on all that follows ::", async () => {
  const project = new Project({ 't/deep/a.sh': SHOWS });
  const args = ['-lrvj4', '-Iinc', '--timer', '--merge', 't', '::', '--help', '-V', '--', '::'];
  const { files } = await project.json(args, { PERL5LIB: '' });
  const { folder } = project;
  expect(namesOf(files[0]?.tests)).toEqual([`--help -V -- ::|${folder}/lib:${folder}/inc|1`]);
});

test('--list shows each command, and runs nothing', async () => {
  const project = new Project({ "t/it's.sh": 'touch ran', '-a.test.py': '' });
  expect((await project.run(['--list', '::', 'x'])).stdout).toBe(
    "-a.test.py\tpython3 ./-a.test.py x\nt/it's.sh\tsh 't/it'\\''s.sh' x\n",
  );
  expect(project.has('ran')).toBe(false);
});

test('--exec, and a file after --', async () => {
  const project = new Project({ '-a.tap': '1..1\nok\n' });
  expect(await project.json(['-e', 'cat', '--', '-a.tap'])).toMatchObject({ code: 0 });
});

test('--failed reruns the last failures until they pass', async () => {
  const project = new Project({ 'xt/a.sh': PASSING, 'xt/b.sh': FAILING });
  await project.run(['xt']);
  project.write('xt/b.sh', PASSING);
  expect(await project.json(['--failed'])).toMatchObject({ code: 0, files: [{ name: 'xt/b.sh' }] });
  expect(await project.json(['--failed'])).toMatchObject({ code: 0, files: [] });
});

test('--failed runs every file if no run is on record, and shards keep to the settings', async () => {
  const project = new Project({
    'package.json': '{"testwire":{"paths":"xt"}}',
    ...{ 't/other.sh': PASSING, 'xt/a.sh': FAILING, 'xt/b.sh': PASSING },
  });
  expect(await project.run(['--failed', '--list'])).toMatchObject({
    stdout: 'xt/a.sh\tsh xt/a.sh\nxt/b.sh\tsh xt/b.sh\n',
    stderr: expect.stringMatching(/No earlier run/),
  });
  expect((await project.run(['--failed'])).code).toBe(1);
  expect(namesOf((await project.json(['--failed', '--shard', '1/2'])).files)).toEqual(['xt/a.sh']);
});

test('the logs of all shards merge into one run, which fails without one of them', async () => {
  const project = new Project({ 't/a.sh': PASSING, 't/b.sh': PASSING });
  const logs = ['shard-1.log', 'shard-2.log', 'shard-3.log'];
  for (const [at, log] of logs.entries()) {
    const args = ['--shard', `${at + 1}/3`, '--format', 'pretty', '--format', `facts=${log}`];
    expect((await project.run(args)).code).toBe(0);
  }
  const merged = await project.run([
    'read',
    ...logs,
    '--format',
    'json',
    '--format',
    'junit=j.xml',
  ]);
  expect([merged.code, namesOf(JSON.parse(merged.stdout).files)]).toEqual([
    0,
    ['t/a.sh', 't/b.sh'],
  ]);
  expect((await project.run(['read', ...logs.slice(1)])).code).toBe(1);
});

test.concurrent.each([
  [['-j0'], /--jobs.*whole number, 1 or more/],
  [['--timeout', 'soon'], /--timeout.*time with its unit/],
  [['--shard', '5/4'], /--shard.*such as 2\/4/],
  [['missing.t'], /"missing.t": no such file/],
  [['--exclude', 't'], /Found no tests/],
  [['--format', 'json=t/a.sh/report.json'], /Cannot write/],
  [['--format', 'json=t/a.sh'], /also an input/],
])('refuses %j before any test runs', async (args, message) => {
  const project = new Project({ 't/a.sh': 'touch ran' });
  expect(await project.run(args)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
  expect(project.has('ran')).toBe(false);
});

describe('settings in package.json', () => {
  test('are defaults, which flags replace', async () => {
    const testwire = { paths: 'xt', exclude: ['c.sh'], bail: true, jobs: 1, timeout: '1.5m' };
    const project = new Project({
      'package.json': `\uFEFF${JSON.stringify({ testwire })}`,
      ...{ 'xt/a.sh': FAILING, 'xt/b.sh': FAILING, 'xt/c.sh': PASSING },
    });
    expect(namesOf((await project.json()).files)).toEqual(['xt/a.sh']);
    expect(namesOf((await project.json(['--no-bail'])).files).sort()).toEqual([
      'xt/a.sh',
      'xt/b.sh',
    ]);
  });

  test.concurrent.each([
    ['{"testwire":[]}', /"testwire" must be an object/],
    ['{"testwire":{"retries":1}}', /no setting "retries". The settings are .*retry/],
    ['{"testwire":{"exec":["ruby"]}}', /"testwire.exec" must be a string/],
    ['{"testwire":{"timeout":5000}}', /"testwire.timeout" must be a time with its unit.*not 5000/],
    ['{"testwire":{"bail":"no"}}', /"testwire.bail" must be true or false, not "no"/],
    ['{"testwire":{"paths":[1]}}', /"testwire.paths" must be a string or a list/],
    ['{"testwire":', /package.json: cannot read it/],
    [Buffer.from('\uFEFF{}', 'utf16le'), /not in UTF-8/],
    [Buffer.from('{"testwire":{"exclude":"café"}}', 'latin1'), /not in UTF-8/],
  ])('are checked: case %#', async (manifest, message) => {
    const { code, stderr } = await new Project({ 'package.json': manifest }).run([]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
