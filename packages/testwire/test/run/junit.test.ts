import { BIN, outcomeOf, Project } from './project';

const ELSEWHERE = { GITHUB_ACTIONS: '', GITLAB_CI: '', TESTWIRE_JUNIT_LOCATIONS: '' };
const JUNIT = ['--format', 'junit'];

const casesOf = (xml: string): string[] =>
  Array.from(xml.matchAll(/<testcase .*? name="(.*?)"/g), ([, name = '']) => name);

test('tests have the same names whether they pass or fail, also through TAP and facts', async () => {
  const project = new Project({
    'a.test.mjs': `import { afterEach, test } from 'testwire';
      const fails = Boolean(process.env.FAILS);
      const refuse = () => { if (fails) throw new RangeError('refused on port ' + process.pid); };
      test('connects', refuse);
      test('waits', { timeout: fails ? 1 : 60_000 }, () => fails && new Promise(() => {}));
      test('group', () => { afterEach(refuse); test('hooked', () => {}); });
      test('later', { todo: true }, refuse);
      test('connects', refuse);`,
  });
  const names = ['connects', 'waits', 'group › hooked', 'later', 'connects (2)'];
  expect(casesOf((await project.run(JUNIT)).stdout)).toEqual(names);

  const env = { FAILS: '1' };
  const reports = [await project.run([...JUNIT, '--format', 'facts=a.log'], env)];
  project.write('a.tap', (await outcomeOf(project.startNode(['a.test.mjs'], env))).stdout);
  for (const file of ['a.tap', 'a.log']) reports.push(await project.run(['read', file, ...JUNIT]));
  for (const { stdout } of reports) {
    expect(casesOf(stdout)).toEqual(names);
    expect(stdout).toContain(
      '<failure type="RangeError" message="threw RangeError: refused on port',
    );
    expect(stdout).toMatch(/">threw RangeError: refused on port \d+\n/);
    expect(stdout).toContain('message="timed out after 1 ms"');
    expect(stdout).toContain('message="an afterEach hook threw RangeError: refused on port');
  }
});

test('a load error has its cause, and its line in a path from the root of the repository', async () => {
  const project = new Project({
    '.git/HEAD': '',
    'shop/my a.test.mjs': '\n\nconst x = ;',
    'in-shop.cjs': `process.chdir('shop'); require(${JSON.stringify(BIN)});`,
  });
  const child = project.startNode(['in-shop.cjs', ...JUNIT, '--junit-locations']);
  const { stdout } = await outcomeOf(child);
  expect(stdout).toContain('name="(file)" file="shop/my a.test.mjs" line="3">');
  expect(stdout).toMatch(
    /<failure type="SyntaxError" message="exited with code 1: SyntaxError: [^<]*const x = ;/,
  );
});

test.each([
  [{}, [], false],
  [{ GITHUB_ACTIONS: 'true' }, [], true],
  [{ GITLAB_CI: 'true' }, [], true],
  [{ GITLAB_CI: 'true' }, ['--no-junit-locations'], false],
  [{ GITLAB_CI: 'true', TESTWIRE_JUNIT_LOCATIONS: '0' }, [], false],
  [{ TESTWIRE_JUNIT_LOCATIONS: '1' }, [], true],
])('with %j and %j, that a case has a file is %s', async (env, flags, expected) => {
  const project = new Project({ 'a.tap': '1..1\nok 1 - x\n' });
  const { stdout } = await project.run(['read', 'a.tap', ...JUNIT, ...flags], {
    ...ELSEWHERE,
    ...env,
  });
  expect(stdout).toContain(`name="x"${expected ? ' file="a.tap"' : ''}/>`);
});
