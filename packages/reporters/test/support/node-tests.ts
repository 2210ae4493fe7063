import { spawnSync } from 'node:child_process';
import { checkWatch, commonTests, interrupt, jsonLines, OUTLINE } from './common-tests';
import { errorTests } from './error-tests';
import { Project } from './project';
import type { Runner } from './runners';
import { COMMON_FAILURES, checkVerdicts, PASSES, THROWS, WAITS } from './verdicts';

/** What holds under node:test, in each version of Node. */
export function nodeTests(runner: Runner): void {
  const { stdout: help } = spawnSync(runner.node, ['--help'], { encoding: 'utf8' });
  const has = (option: string) => help.includes(option);

  commonTests(runner);
  errorTests(runner);

  checkVerdicts(runner, 'fails', {
    ...COMMON_FAILURES,
    // Node 22 exits 0.
    'a failing afterAll': {
      ...COMMON_FAILURES['a failing afterAll'],
      says: /boom/,
      isStricter: true,
    },
    'a file that does not load': { source: 'syntax error', says: /exited with code 1/ },
    'a failing hook outside any suite': {
      source: `afterAll(${THROWS}); ${PASSES}`,
      says: /a hook failed: boom/,
      isStricter: true,
    },
    'a timeout': { source: `test('t', { timeout: 5 }, ${WAITS});`, says: /timed out after 5ms/ },
    'a rejection after its test': {
      source: `let release;
      test('t', () => { new Promise((resolve) => { release = resolve; }).then(${THROWS}); });
      test('u', () => { release(); return new Promise(setImmediate); });`,
      says: /asynchronous activity.*boom/,
    },
    'a test that throws after its subtests': {
      source: `test('t', async (t) => { await t.test('u'); (${THROWS})(); });`,
      says: /ok 1 - u.*not ok 1 - t\n.*boom/s,
    },
    'a subtest that is cancelled': {
      source: `test('t', { timeout: 20 }, (t) => t.test('u', ${WAITS}));`,
      says: /not ok 1 - u.*not ok 1 - t/s,
    },
    'an exit code': { source: `process.exitCode = 3; ${PASSES}`, says: /exit: 3/ },
    'a process that is killed': {
      source: "process.kill(process.pid, 'SIGKILL');",
      says: /SIGKILL/,
    },
    'process.exit(0) in a test': {
      source: `test('t', async () => { await (${WAITS})(); process.exit(0); });`,
      says: /exited before "t" had finished/,
      isStricter: true,
    },
    ...(has('--test-coverage-lines') && {
      'a coverage threshold': {
        source: `import './lib.js'; ${PASSES}`,
        files: { 'lib.js': 'export function unused() {\n  return 1;\n}' },
        args: ['--experimental-test-coverage', '--test-coverage-lines=100'],
        says: /not ok 2 - .* line coverage does not meet/,
      },
    }),
    ...(has('--test-global-setup') && {
      'a global teardown': {
        source: PASSES,
        files: {
          'up.js': `export const globalTeardown = async () => { await (${WAITS})(); process.exitCode = 1; };`,
        },
        args: ['--test-global-setup=./up.js'],
        says: /not ok 2 - node failed/,
      },
    }),
  });

  checkVerdicts(runner, 'passes', {
    'todos and skips': {
      source: `describe('s', () => { test('t', { todo: 'later' }, ${THROWS}); });
      describe.skip('u', () => {}); test('v', (t) => t.skip('why'));`,
      says: /not ok 1 - t # TODO later.*ok 2 - u # SKIP.*ok 3 - v # SKIP why/s,
    },
    'a program without tests': { source: ';', says: /^ok 1 - a\.test\.js$/m },
    'a name pattern': {
      source: `describe('s', () => { test('t', ${THROWS}); }); test('u', ${THROWS}); ${PASSES}`,
      args: ['--test-name-pattern=passes'],
      says: /ok \d - passes\n/,
    },
    '--test-force-exit': {
      source: `setInterval(() => {}, 1000); ${PASSES}`,
      args: ['--test-force-exit'],
      says: /ok 1 - passes/,
    },
    'concurrent tests': {
      source: `describe('s', { concurrency: true }, () => { test('slow', ${WAITS}); test('quick'); });`,
      says: /ok 1 - slow\n.*ok 2 - quick/,
    },
  });

  test('a test that another module declares belongs to the file that ran it', async () => {
    const declares = (name: string) => `import { declare } from './shared.js'; declare('${name}');`;
    const project = new Project(runner, {
      'shared.js': "import { test } from 'node:test'; export const declare = (name) => test(name);",
      'a.test.js': `${declares('a1')} test('a2', ${WAITS});`,
      'b.test.js': declares('b1'),
      'c.test.js': `${declares('c1')} test('c2');`,
    });
    expect(await project.run(['--test-concurrency=1'], OUTLINE)).toBe(0);
    expect(jsonLines(project.stdout).flatMap(({ path }) => path?.match(/.* > .*/) ?? [])).toEqual([
      'a.test.js > a1',
      'a.test.js > a2',
      'b.test.js > b1',
      'c.test.js > c1',
      'c.test.js > c2',
    ]);
  });

  test('files that run at once keep their own tests', async () => {
    const project = new Project(runner, {
      'a.test.js': `test('a', ${WAITS});`,
      'b.test.js': 'syntax error',
      'c.test.js': "test('c');",
    });
    expect(await project.run(['--test-concurrency=3', '--test-shard=1/1'], OUTLINE)).toBe(1);
    const [{ metadata }, ...lines] = jsonLines(project.stdout);
    expect(metadata.shard).toEqual({ index: 1, count: 1 });
    expect(lines.filter(({ state }) => state).map(({ state, path }) => `${state} ${path}`)).toEqual(
      [
        'pass a.test.js > a',
        'pass a.test.js',
        'fail b.test.js',
        'pass c.test.js > c',
        'pass c.test.js',
      ],
    );
  });

  test('writes to the destination that Node is given', async () => {
    const project = new Project(runner, { 'a.test.js': PASSES });
    const args = ['--test-reporter-destination=report.json'];
    expect(await project.run(args, { TESTWIRE_FORMATTER: 'json' })).toBe(0);
    expect(project.stdout).toBe('');
    expect(JSON.parse(project.read('report.json')).ok).toBe(true);
  });

  test('reports a file that is run without --test', async () => {
    const project = new Project(
      { ...runner, command: runner.command.slice(1) },
      { 'a.test.js': `${PASSES} test('t', ${THROWS});` },
    );
    expect(await project.run(['a.test.js'])).toBe(1);
    expect(project.stdout).toMatch(/ok 1 - passes\n.*not ok 1 - a\.test\.js\n.*1\.\.1\n$/s);
  });

  test('SIGINT ends the stream with a failure', async () => {
    const project = new Project(runner, {});
    await interrupt(project);
    expect(project.stdout).toMatch(/^not ok 1 - a\.test\.js\n.*^Bail out! /ms);
  });

  test('each run in watch mode is a stream', () => checkWatch(runner, ['--watch']));
}
