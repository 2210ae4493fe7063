import {
  checkWatch,
  commonTests,
  interrupt,
  jsonLines,
  OUTLINE,
  resultsOf,
  statesOf,
} from './support/common-tests';
import { errorTests, expectEarlierFailures, retriedTests } from './support/error-tests';
import { Project, tapPasses } from './support/project';
import { mochaRunner } from './support/runners';
import { COMMON_FAILURES, checkVerdicts, PASSES, THROWS, WAITS } from './support/verdicts';

const PARALLEL = ['--parallel', '--jobs=2'];
const fixture = (name: string) => ({
  source: PASSES,
  files: { 'fixture.js': `exports.${name} = ${THROWS};` },
  args: ['--require=./fixture.js'],
});

const RUNNERS = (['oldest', 'middle', 'newest'] as const).map(mochaRunner);

describe.each(RUNNERS)('$name', (runner) => {
  const isNewest = runner.major >= 12;

  commonTests(runner);
  errorTests(runner);

  checkVerdicts(runner, 'fails', {
    ...COMMON_FAILURES,
    'a file that does not load': { source: 'syntax error', says: /Bail out! mocha exited/ },
    'no test files': { says: /Bail out! mocha exited with code 1/ },
    'a failing hook outside any suite': { source: `afterAll(${THROWS}); ${PASSES}`, says: /boom/ },
    'a timeout': { source: `test('t', ${WAITS});`, args: ['--timeout=5'], says: /Timeout of 5ms/ },
    'done called twice': {
      source: `test('t', (done) => { done(); setTimeout(done); }); test('u', ${WAITS});`,
      says: /not ok 1 - t\n.*multiple times.*ok 2 - u/s,
    },
    'a failure after its file was reported': {
      files: {
        'a.test.js':
          "describe('a', () => test('t', (done) => { globalThis.again = done; done(); }));",
        'b.test.js': "describe('b', () => test('u', () => { again(); }));",
      },
      says: /not ok 3 - "t" failed after it had ended/,
    },
    'an exception after the run': {
      source: `test('t', () => { process.once('beforeExit', () => setTimeout(${THROWS})); });`,
      says: /not ok 2 - uncaught exception: boom/,
    },
    '--allow-uncaught': {
      source: `test('t', ${THROWS});`,
      args: ['--allow-uncaught'],
      says: /boom/,
    },
    'a forbidden only': {
      source: "test.only('t', () => {});",
      args: ['--forbid-only'],
      says: /Bail/,
    },
    'a forbidden skip': { source: "test('t');", args: ['--forbid-pending'], says: /not ok 1 - t/ },
    '--fail-zero': { source: ';', args: ['--fail-zero'], says: /not ok 1 - mocha failed/ },
    'a global setup': {
      ...fixture('mochaGlobalSetup'),
      says: isNewest ? /not ok 1 - mocha failed/ : /Bail out! uncaught exception: boom/,
    },
    'a global teardown': {
      ...fixture('mochaGlobalTeardown'),
      says: isNewest ? /not ok 2 - mocha failed/ : /Bail out! mocha exited/,
    },
    '--bail and --exit': {
      source: `test('t', ${THROWS}); ${PASSES}`,
      args: ['--bail', '--exit'],
      says: /not ok 1 - t/,
    },
    'process.exit(0) in a test': {
      source: `${PASSES} test('t', () => process.exit(0));`,
      says: /ok 1 - passes.*Bail out! mocha exited with code 0/s,
      isStricter: true,
    },
    'a failing hook in a worker': {
      source: `describe('suite', () => { beforeAll(${THROWS}); ${PASSES} });`,
      args: PARALLEL,
      says: /not ok 1 - suite\n.*boom/s,
    },
    'a file that does not load in a worker': {
      files: { 'a.test.js': "throw new Error('boom');", 'b.test.js': PASSES },
      args: PARALLEL,
      says: isNewest
        ? /boom.*not ok \d - a\.test\.js|not ok \d - a\.test\.js.*boom/s
        : /not ok \d - .*boom .*a\.test\.js:1:/,
    },
    'a worker that is killed': {
      source: "test('t', () => process.kill(process.pid, 'SIGKILL'));",
      args: PARALLEL,
      says: isNewest ? /not ok 1 - a\.test\.js/ : /not ok 1 - .*SIGKILL/,
    },
  });

  checkVerdicts(runner, 'passes', {
    'no tests': { source: ';', says: /1\.\.0 # SKIP/ },
    'an exit code that mocha overrules': {
      source: `process.exitCode = 3; ${PASSES}`,
      says: /ok 1/,
    },
    'a test that handles a signal': {
      source: `test('t', (done) => { process.once('SIGINT', () => done()); process.kill(process.pid, 'SIGINT'); });`,
      says: /ok 1 - t/,
    },
    'output from workers': {
      source: "test('t', () => console.log('not ok'));",
      args: PARALLEL,
      says: /ok 1 - t/,
    },
  });

  test.each([[[]], [PARALLEL]])('sorts tests into their files with %j', async (args) => {
    const source = `${PASSES} describe('s', () => { ${PASSES} }); describe('s', function () {
    let tries = 0;
    this.retries(2);
    test('flaky', () => require('node:assert').equal(++tries, 2));
  });`;
    const project = new Project(runner, { 'a.test.js': source, 'b.test.js': source });
    expect(await project.run(args, OUTLINE)).toBe(0);
    for (const file of ['a.test.js', 'b.test.js']) {
      const lines = jsonLines(project.stdout).filter(({ path }) => path?.startsWith(file));
      expect(lines.map(({ path }) => path.slice(file.length))).toEqual([
        ' > passes',
        ' > s > passes',
        ' > s',
        ' > s > flaky',
        ' > s',
        '',
      ]);
      expect(lines.at(-1).diagnostics.flaky).toBe(true);
    }
  });

  test.each([
    ['the command line', ['--reporter-option', 'format=tap+json:report.json'], {}],
    ['a file', [], { 'reporter-option': ['format=tap+json:report.json'] }],
    ...(isNewest
      ? [['an object', [], { 'reporter-option': { format: ['tap', 'json=report.json'] } }]]
      : []),
  ])('takes several formats from %s, also for a file that does not load', async (_, args, rc) => {
    const project = new Project(runner, {
      'a.test.js': PASSES,
      '.mocharc.json': JSON.stringify(rc),
    });
    expect(await project.run(args)).toBe(0);
    expect(tapPasses(project.stdout)).toBe(true);
    expect(JSON.parse(project.read('report.json')).ok).toBe(true);

    project.write({ 'a.test.js': 'syntax error' });
    expect(await project.run(args)).toBe(1);
    expect(JSON.parse(project.read('report.json')).ok).toBe(false);
  });

  test('without waitForExit, a program finds the report when its run is over', async () => {
    const project = new Project(
      { ...runner, command: ['main.js'] },
      {
        'a.test.js': PASSES,
        'main.js': `const Mocha = require('mocha').Mocha ?? require('mocha');
        const { MochaReporter: reporter } = require('@testwire/reporters');
        new Mocha({ reporter, reporterOption: { format: 'json=r.json', waitForExit: false } })
          .addFile('a.test.js')
          .run(() => console.log(require('./r.json').ok));`,
      },
    );
    expect(await project.run()).toBe(0);
    expect(project.stdout).toBe('true\n');
  });

  test('SIGINT ends the stream, and still kills mocha', async () => {
    const project = new Project(runner, {});
    expect(await interrupt(project)).toBe('SIGINT');
    expect(project.stdout).toMatch(/Bail out! interrupted by SIGINT\n$/);
  });

  test('SIGINT fails the stream with --parallel, where mocha may exit 0', async () => {
    const project = new Project(runner, {});
    await interrupt(project, PARALLEL);
    expect(project.stdout).toMatch(/Bail out! interrupted by SIGINT\n$/);
  });

  test('each run in watch mode is a stream', () => checkWatch(runner, ['--watch']));

  test('an error from a worker keeps its class and its fields', async () => {
    const source =
      "test('t', () => { throw Object.assign(new TypeError('no'), { status: 403 }); });";
    const results = await resultsOf(new Project(runner, { 'a.test.js': source }), PARALLEL);
    expect(results['a.test.js > t'].diagnostics).toEqual({
      ...{ message: 'no', errorClass: 'TypeError', status: 403 },
      stack: expect.stringMatching(/^at .*a\.test\.js:1:\d+\)$/),
    });
  });

  test.each([[[]], [PARALLEL]])('keeps the failures before a retry with %j', async (args) => {
    const project = new Project(runner, { 'a.test.js': retriedTests() });
    expectEarlierFailures(await resultsOf(project, ['--retries=2', ...args]));
  });

  test.each([[[]], [PARALLEL]])(
    'a hook that prevents a retry hides no error with %j',
    async (args) => {
      const body = "test('t', () => { throw new Error('body'); });";
      const project = new Project(runner, {
        'a.test.js': `describe('after', () => { afterEach(${THROWS}); ${body} });
      describe('before', () => { let n = 0; beforeEach(() => { if (++n === 3) throw new Error('boom'); }); ${body} });`,
      });
      const results = await resultsOf(project, ['--retries=2', ...args]);
      const failed = { state: 'fail', diagnostics: { message: 'body' } };
      expect(results).toMatchObject({
        'a.test.js > after > t': failed,
        'a.test.js > after': { diagnostics: { problems: [expect.stringContaining('boom')] } },
        'a.test.js > before > t': {
          diagnostics: { message: 'body', earlierFailures: [failed.diagnostics] },
        },
      });
    },
  );

  test('--bail reports no test that it keeps from running', async () => {
    const source = `describe('s', () => { test('t', ${THROWS}); ${PASSES} });`;
    const project = new Project(runner, { 'a.test.js': source, 'b.test.js': source });
    expect(await statesOf(project, ['--bail'])).toEqual([
      'fail a.test.js > s > t',
      'fail a.test.js > s',
      'fail a.test.js',
    ]);
  });

  test.each([
    ['a folder below', "process.chdir('node_modules');"],
    ['the folder above', "process.chdir('..');"],
    [
      'a folder that is then removed',
      "fs.mkdirSync('x'); process.chdir('x'); fs.rmdirSync('../x');",
    ],
  ])('a place is right after a test has moved to %s', async (_, move) => {
    const project = new Project(runner, {
      'a.test.js': `const fs = require('node:fs'); describe('a', () => test('t', () => {
      ${move} throw new Error('boom');
    }));`,
      'b.test.js': `describe('b', () => { ${PASSES} });`,
    });
    expect(await project.run([], { TESTWIRE_FORMATTER: 'pretty' })).toBe(1);
    expect(project.stdout).toMatch(/at a\.test\.js:2:\d+\n.*> 2 │ .*throw new Error/s);
  });
});
