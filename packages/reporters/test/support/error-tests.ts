import { join } from 'node:path';
import { resultsOf } from './common-tests';
import { Project } from './project';
import type { Runner } from './runners';

const SOURCE = `class HttpError extends Error { name = 'HttpError'; status = 403; }
  const connect = () => Object.assign(new TypeError('refused', { cause: 'no route' }), { port: 80 });
  test('cause', () => { throw new HttpError('failed', { cause: connect() }); });
  test('class', () => { throw new RangeError('too far'); });
  test('inner', () => { throw new Error('all', { cause: new AggregateError([connect(), new Error('two')], 'many') }); });`;

/** Checks that an error keeps all that it has. */
export function errorTests(runner: Runner): void {
  test('an error keeps its class, fields, cause and inner errors, and no frame of the runner', async () => {
    const project = new Project(runner, { 'a.test.js': SOURCE });
    const results = await resultsOf(project);
    const file = join(project.directory, 'a.test.js');
    const refused = {
      message: 'refused',
      errorClass: 'TypeError',
      port: 80,
      cause: 'no route',
      stack: expect.stringContaining(`${file}:2:`),
    };
    const thrownOn = (line: number) => ({ stack: expect.stringContaining(`${file}:${line}:`) });
    expect(results['a.test.js > cause'].trace).toMatchObject({ file, line: 3 });
    expect(results['a.test.js > cause'].diagnostics).toEqual({
      ...{ message: 'failed', errorClass: 'HttpError', status: 403, cause: refused },
      ...thrownOn(3),
    });
    expect(results['a.test.js > class'].diagnostics).toEqual({
      ...{ message: 'too far', errorClass: 'RangeError' },
      ...thrownOn(4),
    });
    expect(results['a.test.js > inner'].diagnostics.cause).toEqual({
      ...{ message: 'many', errorClass: 'AggregateError' },
      ...thrownOn(5),
      // Node sends the errors of a list without their own fields.
      errors: [
        { ...refused, port: runner.name.startsWith('node') ? undefined : 80 },
        { message: 'two', errorClass: 'Error', ...thrownOn(5) },
      ],
    });
    expect(project.stdout).not.toMatch(/node_modules|node:|\(<anonymous>\)/);
  });
}

/** For a file whose tests `flaky` and `broken` get three attempts, each failing as `try N`. */
export function expectEarlierFailures(results: Awaited<ReturnType<typeof resultsOf>>): void {
  const attempt = (number: number) => ({
    message: `try ${number}`,
    errorClass: 'Error',
    stack: expect.stringContaining('a.test.js'),
  });
  const earlier = { retries: 2, earlierFailures: [attempt(1), attempt(2)] };
  expect(results['a.test.js > flaky']).toMatchObject({ state: 'pass' });
  expect(results['a.test.js > flaky'].diagnostics).toEqual(earlier);
  expect(results['a.test.js > broken']).toMatchObject({ state: 'fail' });
  expect(results['a.test.js > broken'].diagnostics).toEqual({
    ...attempt(3),
    ...earlier,
  });
}

/** The file for `expectEarlierFailures`. `options` go before each function. */
export function retriedTests(options = ''): string {
  return `const failing = (times, tries = 0) => () => { if (++tries <= times) throw new Error('try ' + tries); };
    test('flaky', ${options} failing(2)); test('broken', ${options} failing(3));`;
}
