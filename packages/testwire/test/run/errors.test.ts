import { outcomeOf, PACKAGE, Project } from './project';

const FOLDER = 'a (b) 5% #ü';
const FAIL = `class HttpError extends Error {}
export function fail() {
  const cause = new AggregateError([new RangeError('far \\u0085')], 'all');
  throw Object.assign(new HttpError('failed', { cause }), { status: 403, found: 'x', more: [] });
}`;
/** A formatter that prints the failures as the reports get them. */
const FAILURES = `const { RunFormatter } = require('@testwire/formatter');
module.exports = class extends RunFormatter {
  onFailure({ diagnostics, place }) { this.write('out', JSON.stringify({ ...diagnostics, place }) + '\\n'); }
};`;

function projectWith(name: string, source: string): Project {
  const project = new Project({
    'failures.cjs': FAILURES,
    [`${FOLDER}/dist/index.mjs`]: FAIL,
    [`${FOLDER}/${name}`]: `import { fail } from './dist/index.mjs';\n${source}`,
  });
  project.link('@testwire/formatter', `${PACKAGE}/node_modules/@testwire/formatter`);
  return project;
}

async function expectWholeError(project: Project, ...args: string[]): Promise<void> {
  const { stdout } = await project.run([...args, '--format', './failures.cjs']);
  const file = `${project.folder}/${FOLDER}/dist/index.mjs`;
  expect(JSON.parse(stdout.split('\n')[0] ?? '')).toMatchObject({
    message: expect.stringMatching(/failed$/),
    errorClass: 'HttpError',
    status: 403,
    found: 'x',
    'error.more': [],
    cause: {
      errorClass: 'AggregateError',
      errors: [{ errorClass: 'RangeError', message: 'far \u0085' }],
    },
    stack: expect.stringContaining(`fail (${file}:4:`),
  });
  expect(stdout).not.toContain('file://');
}

test.each([
  ['a throw', 'testwire', "test('t', () => fail())"],
  ['a rejection', 'testwire', "test('t', async () => fail())"],
  ['a hook', 'testwire', "beforeEach(() => fail()); test('t', () => {})"],
  ['a stray error', 'testwire', "test('t', () => new Promise(() => setImmediate(fail)))"],
  ['a throw', 'node:test', "test('t', () => fail())"],
  ['a hook', 'node:test', "beforeEach(() => fail()); test('t', () => {})"],
  ['a stray error', 'node:test', "test('t', () => new Promise(() => setImmediate(fail)))"],
])('%s under %s keeps its class, fields and inner errors', (_, runner, source) =>
  expectWholeError(
    projectWith('a.test.mjs', `import { test, beforeEach } from '${runner}'; ${source}`),
  ),
);

test('so does one under node:test in TypeScript', () =>
  expectWholeError(
    projectWith('a.test.mts', "import test from 'node:test'; test('t', (): void => fail())"),
  ));

test('so does one whose node:test comes from a helper', () => {
  const project = projectWith('a.test.mjs', "import { test } from './lib.mjs'; test('t', fail)");
  project.write(`${FOLDER}/lib.mjs`, "export { test } from 'node:test';");
  return expectWholeError(project);
});

test('so does one in our own TAP, read back', async () => {
  const project = projectWith('a.mjs', "import { test } from 'testwire'; test('t', () => fail())");
  project.write('a.tap', (await outcomeOf(project.startNode([`${FOLDER}/a.mjs`]))).stdout);
  await expectWholeError(project, 'read', 'a.tap');
});

test.each(['throws(fail, TypeError)', 'rejects(async () => fail(), TypeError)', 'rejects(fail)'])(
  'the wrong error in %s is described too',
  async (call) => {
    const project = projectWith(
      'a.test.mjs',
      `import { throws, rejects } from 'testwire'; await ${call}`,
    );
    const { stdout } = await project.run(['--format', './failures.cjs']);
    expect(JSON.parse(stdout).thrown).toMatchObject({
      errorClass: 'HttpError',
      status: 403,
      cause: { errorClass: 'AggregateError' },
    });
  },
);

test('a node:test file that mocks fs is still reported', async () => {
  const project = new Project({
    'a.test.cjs': `const { test, mock } = require('node:test');
      const fs = require('node:fs');
      for (const [owner, name] of [[fs, 'readFileSync'], [fs.promises, 'readFile']])
        mock.method(owner, name, () => { throw new Error('mocked'); });
      test('passes', () => {});
      test('fails', () => { throw new Error('failed'); });`,
  });
  expect((await project.json()).files).toMatchObject([
    {
      tests: [
        { name: 'passes', ok: true },
        { name: 'fails', ok: false },
      ],
    },
  ]);
});

test('a plan error and the counts beside it say what they count', async () => {
  const project = new Project({ 'a.tap': '1..3\n    ok 1\n    ok 2\n    1..2\nok 1 - cart\n' });
  const { stdout } = await project.run(['read', 'a.tap']);
  expect(stdout).toContain('2 passed, in 1 top-level test or group\n');
  expect(stdout).toContain(
    'output line 1: planned 3 tests but ran 1 (not counting nested results)',
  );
});

test.each(['html', 'github'])('%s tells an unnamed assertion by its place', async (format) => {
  const project = new Project({ 'a.test.mjs': "import { is } from 'testwire';\nis(1, 2);" });
  const { stdout } = await project.run(['--format', format], { GITHUB_STEP_SUMMARY: '' });
  expect(stdout).toMatch(/is\(\) at a\.test\.mjs(?::|%3A)2/);
});
