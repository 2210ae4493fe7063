import { Project } from './project';

const ON_ACTIONS = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: '', GITHUB_STEP_SUMMARY: '' };

test('github annotates each failure from the root of the repository, and adds a summary', async () => {
  const project = new Project({
    '.git/HEAD': '',
    'web/a,b.test.mjs': `import { is, test } from 'testwire';\ntest('cart', () => {\n  is(1, 2, '100%');\n});`,
    'web/load.test.cjs': `\nthrow new RangeError('no port');`,
  });
  const args = ['--format', 'github', '-j1'];
  const env = { ...ON_ACTIONS, GITHUB_STEP_SUMMARY: `${project.folder}/summary.md` };
  const { code, stdout } = await project.run(args, env, 'web');
  expect(code).toBe(1);
  expect(stdout.trim().split('\n')).toEqual([
    expect.stringMatching(
      /^::error file=web\/a%2Cb.test.mjs,line=3,col=3,title=a%2Cb.test.mjs › cart › 100%25::- expected {2}2%0A\+ actual {4}1%0A/,
    ),
    expect.stringMatching(/^::error file=web\/load.test.cjs,line=2,.*::.*RangeError: no port/),
  ]);
  expect(project.read('summary.md')).toMatch(/Tests failed.*cart › 100%.*Run it again.*no port/s);
});

test('github names no file for a suite that is none', async () => {
  const xml = '<testsuite name="shop.Cart"><testcase name="adds"><failure/></testcase></testsuite>';
  const project = new Project({ 'report.xml': xml });
  const { stdout } = await project.run(['read', 'report.xml', '--format', 'github'], ON_ACTIONS);
  expect(stdout).toMatch(/^::error title=shop.Cart › adds::/m);
});

test('github annotates each suite, however many source files fail in the one before', async () => {
  const failing = (file: string) =>
    `<testcase name="t" file="${file}" line="1"><failure/></testcase>`;
  const many = Array.from({ length: 12 }, (_, at) => failing(`a${at}.php`)).join('');
  const project = new Project({
    'a.xml': `<testsuite name="a">${many}</testsuite>`,
    'b.xml': `<testsuite name="b">${failing('a0.php')}</testsuite>`,
  });
  const { stdout } = await project.run(
    ['read', 'a.xml', 'b.xml', '--format', 'github'],
    ON_ACTIONS,
  );
  expect(stdout.match(/(?<=^::error .*title=)\w/gm).join('')).toBe('aaaaaaaaab');
});

test('on Actions, no text of a test is a workflow command in pretty', async () => {
  const project = new Project({
    'a.test.sh': `echo 1..1; echo '::add-mask::a'; echo 'x ##[error]b' >&2
      printf 'not ok 1 - ##[group]c\\n  ---\\n  message: "::stop-commands::d\\\\n  ::error::e"\\n  ...\\n'`,
  });
  const COMMAND = /^\s*::|##\[/m;
  for (const args of [[], ['-v']]) {
    const { stdout, stderr } = await project.run(args, ON_ACTIONS);
    expect(stdout + stderr).not.toMatch(COMMAND);
    expect(stdout).toContain('\\x3a:stop-commands::d');
  }
  expect((await project.run([], { GITHUB_ACTIONS: '' })).stdout).toMatch(COMMAND);
});
