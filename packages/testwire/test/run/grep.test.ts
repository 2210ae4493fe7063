import { spawn } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { BIN, type JsonTest, outcomeOf, PASSING, Project } from './project';

type Test = JsonTest & { skip?: string | null };

/** The innermost tests that were not skipped. */
const ran = (tests: Test[] = [], path = ''): string[] =>
  tests.flatMap(({ name, tests, skip }: Test) => {
    if (tests.length > 0) return ran(tests, `${path}${name} > `);
    return typeof skip === 'string' ? [] : path + name;
  });

const NODE_TEST = `import { describe, it } from 'node:test';
  describe('cart', () => { it('adds (two)', () => {}); it('removes', () => { throw 1; }); });`;

const OURS = `import { describe, fail, it, test } from 'testwire';
  describe('cart', () => { it('adds', () => {}); it('removes', () => fail()); });
  test('shop', () => { test('opens', () => {}); test('closes', () => fail()); });`;

test.each([
  ['adds', ['cart > adds']],
  ['cart > adds', ['cart > adds']],
  ['shop > opens', ['shop > opens']],
])('-t %j runs only %j', async (pattern, expected) => {
  const { code, files } = await new Project({ 'a.test.mjs': OURS }).json(['-t', pattern]);
  expect([code, ran(files[0]?.tests)]).toEqual([0, expected]);
});

test.each(['adds (two)', 'cart > adds', 'ad+s'])(
  '-t %j is passed on to node:test',
  async (grep) => {
    const { code, files } = await new Project({ 'a.test.mjs': NODE_TEST }).json(['--grep', grep]);
    expect([code, ran(files[0]?.tests)]).toEqual([0, ['cart > adds (two)']]);
  },
);

test('a step reaches the subtests of a node:test test', async () => {
  const source = `require('node:test')('shop', (t) => t.test('opens', () => { throw 1; }));`;
  const { files } = await new Project({ 'a.test.cjs': source }).json(['-t', 'shop > opens']);
  expect([files[0]?.ok, ran(files[0]?.tests)]).toEqual([false, ['shop > opens']]);
});

test('other programs run whole, and the report says so', async () => {
  const project = new Project({
    'a.test.mjs': OURS,
    'b.test.mjs': NODE_TEST,
    'c.test.sh': PASSING,
  });
  const { code, stdout } = await project.run(['-t', 'adds']);
  expect(stdout).toContain('1 file takes no pattern, and ran whole: c.test.sh\n');
  expect(code).toBe(0);
});

test.each(['nothing', 'opens', 'cart > nothing', 'test.mjs'])(
  '-t %j matches nothing, and fails',
  async (pattern) => {
    const project = new Project({
      'a.test.mjs': OURS,
      'b.test.mjs': NODE_TEST,
      'c.test.sh': PASSING,
    });
    const { code, problems } = await project.json(['-t', pattern]);
    expect([code, problems]).toEqual([1, [expect.stringContaining(`matches "${pattern}"`)]]);
  },
);

test('an empty pattern is refused, and one from the environment is not heeded', async () => {
  const project = new Project({ 'a.test.mjs': OURS });
  expect((await project.run(['-t', ''])).code).toBe(2);
  expect((await project.run([], { TESTWIRE_GREP: 'adds' })).code).toBe(1);
});

test('each failure prints a command that runs it, and no other, in a shell', async () => {
  const names = ["it's $HOME `id` (a|", '-x > y', 'line\nbreak'];
  const project = new Project({
    'my tests/a.test.mjs': `import { fail, test } from 'testwire';
      test('group', () => { for (const name of ${JSON.stringify(names)})
        test(name, () => { fail(process.argv[2] + globalThis.setUp); fail('again'); }); });`,
    'setup.mjs': 'globalThis.setUp = 7;',
    'bin/testwire': `#!/bin/sh\nexec '${process.execPath}' '${BIN}' --format json "$@"`,
  });
  project.makeExecutable('bin/testwire');
  const env = { npm_config_user_agent: undefined };
  const { stdout } = await project.run(['--import', 'setup.mjs', '::', 'a b'], env);
  const commands = Array.from(stdout.matchAll(/run again: (.*)/g), ([, command]) => command);

  const PATH = join(project.folder, 'bin') + delimiter + process.env.PATH;
  const failures = [];
  for (const command of commands) {
    const shell = spawn(`${command}`, { shell: true, cwd: project.folder, env: { PATH } });
    const { files } = JSON.parse((await outcomeOf(shell)).stdout);
    failures.push(ran(files[0].tests).filter((name) => name.endsWith('a b7')));
  }
  const all = names.map((name) => `group > ${name} > a b7`);
  expect(failures).toEqual([[all[0]], [all[1]], all]);
});

test('a file that crashes is run again whole, through npx under a package manager', async () => {
  const project = new Project({ 'a.test.sh': 'exit 3' });
  const { stdout } = await project.run([], { npm_config_user_agent: 'npm/11' });
  expect(stdout).toContain('run again: npx testwire a.test.sh\n');
});
