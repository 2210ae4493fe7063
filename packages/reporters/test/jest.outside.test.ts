import {
  checkWatch,
  commonTests,
  expectNamedProjects,
  interrupt,
  jsonLines,
  OUTLINE,
  resultsOf,
  statesOf,
} from './support/common-tests';
import { errorTests, expectEarlierFailures, retriedTests } from './support/error-tests';
import { Project } from './support/project';
import { jestRunner } from './support/runners';
import {
  COMMON_FAILURES,
  checkVerdicts,
  create,
  PASSES,
  THROWS,
  WAITS,
  waitFor,
} from './support/verdicts';

const config = (options: object) => ({
  'jest.config.js': `module.exports = ${JSON.stringify(options)};`,
});
const snapshot = (entry: string) => ({
  '__snapshots__/a.test.js.snap': `// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n\n${entry}\n`,
});
const IN_WORKERS = ['--maxWorkers=2', '--workerIdleMemoryLimit=1GB'];

describe.each([jestRunner('oldest'), jestRunner('newest')])('$name', (runner) => {
  commonTests(runner);
  errorTests(runner);

  checkVerdicts(runner, 'fails', {
    ...COMMON_FAILURES,
    'a file that does not load': { source: "require('./absent');", says: /Cannot find module/ },
    'a file without tests': { source: ';', says: /must contain at least one test/ },
    'a timeout': { source: `test('t', ${WAITS}, 5);`, says: /Exceeded timeout/ },
    'an unhandled rejection': {
      source: `test('t', () => { Promise.reject(new Error('boom')); return (${WAITS})(); });`,
      says: /boom/,
    },
    'a snapshot that differs': {
      source: "test('t', () => expect(1).toMatchSnapshot());",
      files: snapshot('exports[`t 1`] = `2`;'),
      says: /not ok 1 - t/,
    },
    'an obsolete snapshot': {
      source: PASSES,
      files: snapshot('exports[`gone 1`] = `2`;'),
      says: /obsolete snapshots of .*a\.test\.js: gone 1/,
    },
    'a coverage threshold': {
      source: `require('./lib'); ${PASSES}`,
      files: { 'lib.js': 'exports.unused = () => {\n  return 1;\n};' },
      args: ['--coverage', '--coverageThreshold={"global":{"lines":100}}'],
      says: /not ok 2 - jest exited with code 1/,
    },
    'a global teardown': {
      source: PASSES,
      files: { 'down.js': `module.exports = ${THROWS};` },
      args: ['--globalTeardown=./down.js'],
      says: /not ok 2 - jest exited with code 1/,
    },
    '--bail': {
      files: { 'a.test.js': `test('t', ${THROWS});`, 'b.test.js': `test('t', ${THROWS});` },
      args: ['--bail', '--runInBand'],
      says: /Bail out! jest stopped with 1 of its files unfinished/,
    },
    'a test.failing that passes': {
      source: "test.failing('t', () => {});",
      says: /not ok 1 - t\n/,
    },
    'process.exit(0) in a test': {
      source: "test('t', () => process.exit(0));",
      says: /not ok 1 - a\.test\.js.*Bail out! jest exited with code 0/s,
      isStricter: true,
    },
    'a worker that is killed': {
      files: { 'a.test.js': "process.kill(process.pid, 'SIGKILL');", 'b.test.js': PASSES },
      args: IN_WORKERS,
      says: /not ok \d - a\.test\.js\n.*SIGKILL/s,
    },
  });

  checkVerdicts(runner, 'passes', {
    'expected failures': {
      source: `test.failing('t', ${THROWS}); test.todo('u');`,
      says:
        runner.major > 29
          ? /not ok 1 - t # TODO expected to fail\n.*not ok 2 - u # TODO\n/s
          : / ok 1 - t\n.*not ok 2 - u # TODO\n/s,
    },
    'no tests, where that is allowed': {
      args: ['--passWithNoTests', '--useStderr'],
      says: /1\.\.0 # SKIP/,
    },
    'concurrent tests': {
      source: `test.concurrent('slow', ${WAITS}); test.concurrent('quick', async () => {});`,
      says: /ok 1 - slow\n.*ok 2 - quick/,
    },
    'output from workers': {
      files: {
        'a.test.js': `console.log('not ok'); process.stdout.write('not ok\\n'); ${PASSES}`,
        'b.test.js': PASSES,
      },
      args: IN_WORKERS,
      says: /^ {4}# not ok$/m,
    },
    'the default reporter and a coverage table': {
      source: PASSES,
      args: ['--reporters=default', '--coverage'],
      says: /^ok 1 - a\.test\.js\n1\.\.1\n$/m,
    },
  });

  test('reports a retry, a location, a shard and a comparison made in a worker', async () => {
    const project = new Project(runner, {
      'a.test.js': `jest.retryTimes(2); let tries = 0;
      test('flaky', () => expect(++tries).toBe(2));`,
      'b.test.js': "test('t', () => expect({ a: 1 }).toEqual({ a: 2 }));",
    });
    await project.run([...IN_WORKERS, '--testLocationInResults', '--shard=1/1'], OUTLINE);
    const lines = jsonLines(project.stdout);
    const at = (path: string) => lines.find((line) => line.path === path);
    expect(lines[0].metadata.shard).toEqual({ index: 1, count: 1 });
    expect(at('a.test.js > flaky')).toMatchObject({
      trace: { line: 2 },
      diagnostics: { retries: 1 },
    });
    expect(at('a.test.js')).toMatchObject({ state: 'pass', diagnostics: { flaky: true } });
    expect(at('b.test.js > t').diagnostics).toMatchObject({ actual: { a: 1 }, expected: { a: 2 } });
  });

  test('SIGINT ends the stream, and still kills jest', async () => {
    const project = new Project(runner, {});
    expect(await interrupt(project)).toBe('SIGINT');
    expect(project.stdout).toMatch(/Bail out! interrupted by SIGINT\n$/);
  });

  test('each run in watch mode is a stream', () => checkWatch(runner, ['--watchAll']));

  test('an error from a worker keeps what jest sends of it', async () => {
    const project = new Project(runner, {
      'a.test.js': `test('t', () => {
      throw Object.assign(new TypeError('failed', { cause: new AggregateError([new RangeError('one'), 2], 'many') }), { status: 403 });
    });
    test('u', () => { throw 'text'; });`,
      'b.test.js': "require('./lib');",
      'lib.js': "throw new RangeError('no config');",
    });
    const results = await resultsOf(project, IN_WORKERS);
    const stack = expect.stringContaining('a.test.js:2:');
    const errors = [{ message: 'one', errorClass: 'RangeError', stack }, '2'];
    expect(results['a.test.js > t'].diagnostics).toEqual({
      ...{ message: 'failed', errorClass: 'TypeError', status: 403, stack },
      ...(runner.major > 29 && {
        cause: { message: 'many', errorClass: 'AggregateError', stack, errors },
      }),
    });
    expect(results['a.test.js > u']).toMatchObject({ trace: { line: 4 } });
    expect(results['a.test.js > u'].diagnostics).not.toHaveProperty('cause');
    expect(results['b.test.js'].diagnostics.problems).toEqual([
      expect.stringMatching(/: RangeError: no config \(at .*lib\.js:1:\d+\)$/),
    ]);
  });

  test('a failure in a module that a test loads has no frame of jest', async () => {
    const project = new Project(runner, {
      'a.test.js': `afterEach(${THROWS});\ntest('t', () => { require('./lib'); });`,
      'lib.js': "throw new Error('no config');",
    });
    const { diagnostics } = (await resultsOf(project))['a.test.js > t'];
    expect(diagnostics.stack).toMatch(/^at .*lib\.js:1:.*\nat .*a\.test\.js:2:.*$/);
    expect(diagnostics.more).toMatchObject([{ message: 'boom', at: { line: 1 } }]);
  });

  test.each([[[]], [IN_WORKERS]])('keeps the failures before a retry with %j', async (args) => {
    const source = `jest.retryTimes(2); ${retriedTests()}`;
    const project = new Project(runner, { 'a.test.js': source, 'b.test.js': PASSES });
    expectEarlierFailures(await resultsOf(project, args));
  });

  test('--bail skips the file that it cuts short', async () => {
    const project = new Project(runner, {
      'a.test.js': `test('t', async () => { ${waitFor('started')} throw new Error(); }, 50_000);`,
      'b.test.js': `test('u', async () => { ${create('started')} ${waitFor('never')} }, 50_000);`,
    });
    expect(await statesOf(project, ['--bail', ...IN_WORKERS])).toEqual([
      'fail a.test.js > t',
      'fail a.test.js',
      'skip b.test.js',
    ]);
  });

  test('names the project of a file', async () => {
    const projects = ['unit', 'dom'].map((name) => ({
      displayName: name,
      globals: { name },
      transform: {},
    }));
    const files = {
      'a.test.js': "test('t', () => expect(name).toBe('dom'));",
      ...config({ projects }),
    };
    await expectNamedProjects(new Project(runner, files));
  });

  test('numbers a name that two files of options give', async () => {
    const options = (name: string) =>
      JSON.stringify({ displayName: 'unit', globals: { name }, transform: {} });
    const project = new Project(runner, {
      'a.test.js': "test('t', () => {});",
      'one.json': options('one'),
      'two.json': options('two'),
      ...config({ projects: ['<rootDir>/one.json', '<rootDir>/two.json'] }),
    });
    expect((await statesOf(project)).filter((state) => state.includes('>'))).toEqual([
      'pass a.test.js [unit] > t',
      'pass a.test.js [unit 2] > t',
    ]);
  });

  test.each([undefined, 'unit'])(
    'numbers projects named %s, whichever ends first',
    async (displayName) => {
      const projects = ['a', 'b'].map((name) => ({
        displayName,
        globals: { name },
        transform: {},
      }));
      const project = new Project(runner, config({ projects }));
      for (const first of ['a', 'b']) {
        project.write({
          'a.test.js': `test(name, async () => { if (name !== '${first}') { ${waitFor(first)} } }, 50_000);`,
          'signal.js': `module.exports = class { onTestFileResult() { ${create(first)} } };`,
        });
        const states = await statesOf(project, [...IN_WORKERS, '--reporters=./signal.js']);
        expect(states.filter((state) => state.includes('>')).sort()).toEqual([
          `pass a.test.js [${displayName ?? 'project'} 1] > a`,
          `pass a.test.js [${displayName ?? 'project'} 2] > b`,
        ]);
      }
    },
  );
});
