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
import { Project, tapPasses } from './support/project';
import { vitestRunner } from './support/runners';
import { COMMON_FAILURES, checkVerdicts, PASSES, THROWS, WAITS } from './support/verdicts';

const config = (test: object) => ({
  'vitest.config.js': `export default ${JSON.stringify({ test })};`,
});
const REJECTS = `test('t', () => { Promise.reject(new Error('boom')); return (${WAITS})(); });`;

const RUNNERS = (['oldest', 'middle', 'newest'] as const).map(vitestRunner);

test('vitest 2 is told that 3 is needed', async () => {
  const project = new Project(vitestRunner('too-old'), { 'a.test.js': PASSES });
  expect(await project.run(['run'])).toBe(1);
  expect(project.stdout).toMatch(/^Bail out! .* needs vitest 3 or later, but this is vitest 2\./m);
  expect(project.stderr).toContain('needs vitest 3 or later');
});

describe.each(RUNNERS)('$name', (runner) => {
  commonTests(runner);
  errorTests(runner);

  checkVerdicts(runner, 'fails', {
    ...COMMON_FAILURES,
    'a file that does not load': { source: 'syntax error', says: /not ok 1 - a\.test\.js/ },
    'a file without tests': { source: ';', says: /No test suite found/ },
    'no test files': { says: /not ok 1 - no test file ran/ },
    'a failing afterAll of a file': { source: `afterAll(${THROWS}); ${PASSES}`, says: /boom/ },
    'a timeout': { source: `test('t', ${WAITS}, 5);`, says: /timed out/ },
    'an unhandled rejection': { source: REJECTS, says: /not ok 2 - unhandled error: boom/ },
    'an unhandled error that has a cause': {
      source: `test('t', () => {
      Promise.reject(Object.assign(new TypeError('boom', { cause: new Error('why') }), { port: 80 }));
      return (${WAITS})();
    });`,
      says: /error: TypeError: boom \{ port: 80 \} \(at .*:2:\d+\); caused by why \(at .*:2:\d+\)$/m,
    },
    'a snapshot that differs': {
      source: "test('t', () => expect(1).toMatchInlineSnapshot('2'));",
      says: /not ok 1 - t/,
    },
    'a forbidden only': {
      source: "test.only('t', () => {});",
      args: ['--allowOnly=false'],
      says: /Unexpected \.only/,
    },
    'a coverage threshold': {
      source: `import './lib.js'; ${PASSES}`,
      files: { 'lib.js': 'export function unused() {\n  return 1;\n}' },
      args: ['--coverage', '--coverage.thresholds.lines=100'],
      says: /not ok 2 - vitest exited with code 1/,
    },
    'a global setup': {
      source: PASSES,
      files: { ...config({ globalSetup: 'up.js' }), 'up.js': `export const setup = ${THROWS};` },
      says: /^not ok 1 - a global setup failed: boom(?: \(at .*up\.js:1:\d+\))?\n(?!not ok)/m,
    },
    'a global teardown': {
      source: PASSES,
      files: { ...config({ globalSetup: 'up.js' }), 'up.js': `export const teardown = ${THROWS};` },
      says: /not ok 2 - a global teardown failed: boom/,
      isStricter: true,
    },
    '--bail': {
      source: `test('t', ${THROWS}); ${PASSES}`,
      args: ['--bail=1'],
      says: /not ok 1 - t.*Bail out! vitest cancelled/s,
    },
    'a test.fails that passes': { source: "test.fails('t', () => {});", says: /not ok 1 - t\n/ },
    'process.exit(0) in a test': {
      source: "test('t', () => process.exit(0));",
      says: /not ok 1 - t/,
    },
    'a worker that is killed': {
      source: "test('t', () => process.kill(process.pid, 'SIGKILL'));",
      says: runner.major > 3 ? /caused by Worker exited unexpectedly/ : /not ok|Bail out!/,
    },
  });

  checkVerdicts(runner, 'passes', {
    'expected failures and skips': {
      source: `test.fails('t', ${THROWS}); test.todo('u'); test('v', (t) => t.skip('why'));
      describe.todo('w'); describe.skip('x', () => { ${PASSES} });`,
      says: /t # TODO expected to fail\n.*u # TODO\n.*v # SKIP why\n.*w # TODO\n.*passes # SKIP/s,
    },
    annotations: {
      source: `test('t', async ({ annotate }) => {
      await annotate('slow disk', 'warning');
      await annotate('the page', { path: 'https://example.com/page.png' });
    });`,
      says: /# warning: slow disk\n *# notice: the page \(https:.*page\.png\)\n *ok 1 - t/,
    },
    'no tests, where that is allowed': { args: ['--passWithNoTests'], says: /1\.\.0 # SKIP/ },
    'a rejection that vitest ignores': {
      source: REJECTS,
      args: ['--dangerouslyIgnoreUnhandledErrors'],
      says: /^ok 1/m,
    },
    'concurrent tests': {
      source: `test.concurrent('slow', ${WAITS}); test.concurrent('quick', async () => {});`,
      args: ['--pool=threads'],
      says: /ok 1 - slow\n.*ok 2 - quick/,
    },
  });

  test('reports a retry, and places in the TypeScript source', async () => {
    const project = new Project(runner, {
      'a.test.ts': `${runner.preamble}
      interface Erased {
        lines: 3;
      }
      let tries: number = 0;
      test('flaky', { retry: 2 }, () => expect(++tries).toBe(2));
      test('t', () => expect(1).toBe(2));`,
    });
    await project.run(['--includeTaskLocation'], OUTLINE);
    expect(jsonLines(project.stdout).slice(1, 3)).toMatchObject([
      { state: 'pass', trace: { line: 6 }, diagnostics: { retries: 1 } },
      { state: 'fail', trace: { line: 7 } },
    ]);
  });

  test('takes several formats from the configuration', async () => {
    const reporters = [['@testwire/reporters/vitest', { format: ['tap', 'json=report.json'] }]];
    const project = new Project(
      { ...runner, command: runner.command.slice(0, 1) },
      { 'a.test.js': PASSES, ...config({ reporters }) },
    );
    expect(await project.run()).toBe(0);
    expect(tapPasses(project.stdout)).toBe(true);
    expect(JSON.parse(project.read('report.json')).ok).toBe(true);
  });

  test('SIGINT ends the stream', async () => {
    const project = new Project(runner, {});
    expect(await interrupt(project)).toBe(130);
    expect(project.stdout).toMatch(/Bail out! interrupted by SIGINT\n$/);
  });

  test('each run in watch mode is a stream', () => checkWatch(runner, ['--watch']));

  test('--bail skips the tests that it keeps from running', async () => {
    const source = `test('t', ${THROWS}); test('u', () => {}); describe('s', () => { ${PASSES} });`;
    const project = new Project(runner, { 'a.test.js': source, 'b.test.js': source });
    const states = await statesOf(project, ['--bail=1', '--no-file-parallelism']);
    const [, file] = states[0].split(' ');
    expect(states.filter((state) => !state.startsWith('skip'))).toEqual([
      `fail ${file} > t`,
      `pass ${file} > s`,
      `fail ${file}`,
    ]);
    expect(states).toContain(`skip ${file} > u`);
  });

  test('names the project of a file', async () => {
    const projects = ['unit', 'dom'].map((name) => ({ test: { name, env: { NAME: name } } }));
    const source = "test('t', () => expect(process.env.NAME).toBe('dom'));";
    await expectNamedProjects(
      new Project(runner, { 'a.test.js': source, ...config({ projects }) }),
    );
  });

  test('keeps the failures before a retry', async () => {
    const project = new Project(runner, { 'a.test.js': retriedTests('{ retry: 2 },') });
    expectEarlierFailures(await resultsOf(project));
  });

  test('each soft failure keeps its place and its comparison, in its own attempt', async () => {
    const project = new Project(runner, {
      'a.test.js': `let tries = 0; test('t', { retry: 1 }, () => {
      expect.soft(++tries).toBe(0);
      expect.soft('b').toBe('c');
      if (tries === 2) expect.soft('d').toBe('e');
    });
    test('many', () => { for (let n = 1; n <= 30; n++) expect.soft(n).toBe(0); });`,
    });
    const results = await resultsOf(project);
    const second = { actual: 'b', expected: 'c', at: { line: 3 } };
    expect(results['a.test.js > t']).toMatchObject({
      trace: { line: 2 },
      diagnostics: {
        actual: '2',
        more: [second, { actual: 'd', expected: 'e', at: { line: 4 } }],
        earlierFailures: [{ actual: '1', more: [second] }],
      },
    });
    expect(Object.keys(results['a.test.js > t'].diagnostics.more[0]).sort()).toEqual([
      'actual',
      'at',
      'errorClass',
      'expected',
      'message',
      'operator',
      'stack',
    ]);
    await project.run(['-t', '^t$'], { TESTWIRE_FORMATTER: 'pretty' });
    expect(project.stdout).toMatch(/> 2 │ .*at a\.test\.js:3:.*> 3 │ .*at a\.test\.js:4:.*> 4 │ /s);
    const { more } = results['a.test.js > many'].diagnostics;
    expect(more).toHaveLength(20);
    expect(more[19].message).toMatch(/^10 more failures:.*expected 21 to.*expected 30 to/s);
  });

  test('an error keeps a class that has no name of its own', async () => {
    const source = "class Refusal extends Error {} test('t', () => { throw new Refusal('no'); });";
    const results = await resultsOf(new Project(runner, { 'a.test.js': source }));
    expect(results['a.test.js > t'].diagnostics.errorClass).toBe('Refusal');
  });

  test('onConsoleLog gets the test that printed', async () => {
    const project = new Project(runner, {
      'a.test.js':
        "test('loud', () => console.log('hidden')); test('t', () => console.log('shown'));",
      'vitest.config.js': `export default { test: { onConsoleLog: (log, type, test) => test.name !== 'loud' } };`,
    });
    expect(await project.run()).toBe(0);
    expect(project.stdout).toContain('# shown');
    expect(project.stdout).not.toContain('hidden');
  });

  test('--merge-reports keeps both runs of a file that is in two blobs', async () => {
    const project = new Project(
      { ...runner, command: runner.command.slice(0, 1) },
      { 'a.test.js': "test('t', () => expect(process.env.RUN).toBe('1'));" },
    );
    for (const RUN of ['1', '2']) {
      await project.run(['--reporter=blob', `--outputFile=blobs/${RUN}.json`], { RUN });
    }
    const states = await statesOf(project, [runner.command[1], '--merge-reports=blobs']);
    expect(states.filter((state) => state.includes('>'))).toEqual([
      'pass a.test.js > t',
      'fail a.test.js > t',
    ]);
  });
});
