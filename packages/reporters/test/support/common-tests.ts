import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FIXTURES, Project } from './project';
import type { Runner } from './runners';
import { PASSES } from './verdicts';

export const OUTLINE = { TESTWIRE_FORMATTER: join(FIXTURES, 'outline.cjs') };

export function jsonLines(text: string) {
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Runs the project, and returns each result under its path, as in `a.test.js > adds`. */
export async function resultsOf(project: Project, args: string[] = []) {
  await project.run(args, OUTLINE);
  const results = jsonLines(project.stdout).filter(({ state }) => state);
  return Object.fromEntries(results.map((result) => [result.path, result]));
}

/** Each result as `STATE PATH`. */
export async function statesOf(project: Project, args: string[] = []): Promise<string[]> {
  await project.run(args, OUTLINE);
  return jsonLines(project.stdout).flatMap(({ state, path }) => (state ? `${state} ${path}` : []));
}

/** For a project whose `a.test.js` fails in the project `unit`, and passes in `dom`. */
export async function expectNamedProjects(project: Project): Promise<void> {
  expect(await project.run([], { TESTWIRE_FORMATTER: 'json' })).toBe(1);
  const { files } = JSON.parse(project.stdout);
  expect(files.toSorted((a, b) => a.name.localeCompare(b.name))).toMatchObject([
    { name: 'a.test.js [dom]', path: 'a.test.js', project: 'dom', ok: true },
    { name: 'a.test.js [unit]', path: 'a.test.js', project: 'unit', ok: false },
  ]);
  await project.run();
  expect(project.stdout).toMatch(/^not ok \d - a\.test\.js \[unit\]$/m);
  expect(project.stdout).toMatch(/^ok \d - a\.test\.js \[dom\]$/m);
}

export function cartProject(runner: Runner): Project {
  const source = readFileSync(join(FIXTURES, 'cart', runner.cart), 'utf8');
  return new Project({ ...runner, preamble: '' }, { 'cart.test.js': source });
}

/** What holds under every runner. */
export function commonTests(runner: Runner): void {
  test('the cart suite gives the tree that it gives under every runner', async () => {
    const project = cartProject(runner);
    expect(await project.run([], OUTLINE)).toBe(1);
    const [first, ...lines] = jsonLines(project.stdout);
    const results = lines.filter(({ state }) => state);
    expect(first).toEqual({ metadata: { files: true } });
    expect(results.map(({ state, path }) => `${state} ${path}`)).toEqual([
      'pass cart.test.js > loads',
      'pass cart.test.js > cart > adds',
      'fail cart.test.js > cart > totals',
      'skip cart.test.js > cart > ships',
      'pass cart.test.js > cart > twice',
      'pass cart.test.js > cart > twice',
      'pass cart.test.js > cart > tax # TODO > rounds',
      'pass cart.test.js > cart > tax # TODO',
      'fail cart.test.js > cart',
      'fail cart.test.js',
    ]);

    const { diagnostics, trace, durationMs } = results[2];
    const line = project
      .read('cart.test.js')
      .split('\n')
      .findIndex((it) => it.includes('1 + 2'));
    expect(trace).toMatchObject({ file: join(project.directory, 'cart.test.js'), line: line + 1 });
    expect(`${diagnostics.actual} ${diagnostics.expected}`).toBe('3 4');
    expect(diagnostics.stack).toContain('cart.test.js');
    expect(diagnostics.stack).not.toMatch(/node_modules/);
    expect(durationMs).toBeGreaterThanOrEqual(0);
    expect(lines).toContainEqual({
      path: expect.stringMatching(/^cart\.test\.js/),
      text: expect.stringContaining('ok 7 - forged'),
    });
  });

  test('a formatter package runs unchanged', async () => {
    const project = cartProject(runner);
    const name = 'testwire-formatter-markdown';
    project.link(name, dirname(require.resolve(`${name}/package.json`)));
    expect(await project.run([], { TESTWIRE_FORMATTER: name })).toBe(1);
    expect(project.stdout).toMatch(/^#.*failed/i);
    expect(project.stdout).toMatch(/cart\.test\.js.*cart.*totals/);
    expect(project.stdout).not.toMatch(/^\s*ok 7/m);
  });

  test('html gives one whole page', async () => {
    const project = cartProject(runner);
    expect(await project.run([], { TESTWIRE_FORMATTER: 'html' })).toBe(1);
    expect(project.stdout).toMatch(/^<!doctype html>.*<h1>Failed<\/h1>.*<\/html>\n$/s);
    expect(project.stdout).toContain('Tests: 1 failed, 5 passed, 1 skipped. Files: 1 failed.');
  });

  test('github annotates the failure, and writes a summary', async () => {
    const project = cartProject(runner);
    const env = { TESTWIRE_FORMATTER: 'github', GITHUB_STEP_SUMMARY: 'summary.md' };
    expect(await project.run([], env)).toBe(1);
    expect(project.stdout).toMatch(/^\n::error file=cart\.test\.js,line=\d+,.*totals.*\n$/);
    expect(project.read('summary.md').match(/Tests failed/g)).toHaveLength(1);
  });

  test('what a test prints cannot pass for TAP', async () => {
    const print = "console.log('not ok 9'); process.stdout.write('Bail out!\\n1..0\\n');";
    const source = `${print} test('t', () => { ${print} });`;
    const project = new Project(runner, { 'a.test.js': source });
    expect(await project.run()).toBe(0);
    expect(project.stdout.split('\n').filter((line) => !/^\s*#/.test(line))).toEqual([
      'TAP version 13',
      '    ok 1 - t',
      '    1..1',
      'ok 1 - a.test.js',
      '1..1',
      '',
    ]);
  });

  test('an unknown formatter stops the runner with its name', async () => {
    const project = new Project(runner, { 'a.test.js': PASSES });
    expect(await project.run([], { TESTWIRE_FORMATTER: 'tapp' })).not.toBe(0);
    expect(project.stderr).toContain('Cannot find the formatter "tapp"');
  });

  test('a formatter that throws fails the run and is named as the cause', async () => {
    const broken = "module.exports = class { acceptEvent() { throw new Error('boom'); } };";
    const project = new Project(runner, { 'a.test.js': PASSES, 'broken.cjs': broken });
    expect(await project.run([], { TESTWIRE_FORMATTER: './broken.cjs' })).toBe(1);
    expect(project.stderr).toContain('a formatter threw Error: boom');
  });
}

/** Sends SIGINT while a test runs, and returns how the runner ended. */
export async function interrupt(project: Project, args: string[] = []): Promise<number | string> {
  const source = `${PASSES} test('hangs', async () => {
    const fs = process.getBuiltinModule('node:fs');
    fs.writeFileSync('started', '');
    while (fs.existsSync('started')) await new Promise((resolve) => setTimeout(resolve, 20));
  });`;
  project.write({ 'a.test.js': source });
  const exit = project.run(args);
  await project.until(() => project.has('started'));
  project.child?.kill('SIGINT');
  return exit;
}

const MARKS_ITS_START = `process.getBuiltinModule('node:fs').writeFileSync('node_modules/started', ''); ${PASSES}`;

/** Checks that a watching runner gives a whole stream for each run, with a verdict of its own. */
export async function checkWatch(runner: Runner, args: string[]): Promise<void> {
  const project = new Project(runner, { 'a.test.js': "test('t', () => { throw new Error(); });" });
  const reports = () => project.stdout.match(/\{"ok":\w+/g) ?? [];
  const exit = project.run(args, { TESTWIRE_FORMATTER: 'json' });
  await project.until(() => reports().length > 0);
  // A watcher may not be ready when the first run ends, and another edit would cancel the second.
  const edit = () =>
    project.has('node_modules/started') || project.write({ 'a.test.js': MARKS_ITS_START });
  const edits = setInterval(edit, 2000);
  await project.until(() => reports().includes('{"ok":true')).finally(() => clearInterval(edits));
  expect(reports()[0]).toBe('{"ok":false');
  project.child?.kill('SIGINT');
  await exit;
}
