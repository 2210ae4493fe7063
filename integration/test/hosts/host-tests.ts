import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Host, runIn, testFile } from './hosts';

const CASES = readFileSync(join(__dirname, 'fixtures/cases.js'), 'utf8');
const EXAMPLE = join(__dirname, '../../../examples/assertion-library');
const OUR_OUTPUT = /^TAP version|^\s*(?:not )?ok \d|^1\.\.\d|T2_EVENT/m;
const HELPERS = {
  'program.cjs': "const { test, is } = require('testwire'); test('own', () => is(1, 2));",
  'silent.cjs': 'module.exports = class { acceptEvent() {} };',
};

/** Runs fixtures/cases.js. `others` are further test files, which run too if `args` name them. */
export function testCases(host: Host, name: string, args: string[], others: string[] = []): void {
  let run: ReturnType<typeof runIn>;
  let outcomes: Record<string, string>;
  beforeAll(() => {
    const other = (file) => testFile(host, file, "test('other', () => { testwire.pass(); });");
    const files = Object.assign(testFile(host, name, CASES), HELPERS, ...others.map(other));
    run = runIn(files, [...host.command, ...host.report, ...args], {}, host.installed);
    if (!run.report) throw new Error(run.output);
    outcomes = host.read(run.report);
  });

  test('the host fails, and nothing of ours is printed', () => {
    expect(run.status).toBeGreaterThan(0);
    expect(run.output).not.toMatch(OUR_OUTPUT);
    expect(run.output).not.toMatch(/Outside any test|Unhandled|failed to run/);
  });

  const lines = CASES.split('\n');
  const cases = lines.flatMap((line, index) => {
    const [, title] = /test\('((?:passes|fails): .*?)',/.exec(line) ?? [];
    const rest = lines.slice(index + 1);
    const mark = rest.findIndex((next) => /\/\/ here|test\('(?:passes|fails)/.test(next));
    return title ? [[title, rest[mark]?.endsWith('// here') && index + mark + 3] as const] : [];
  });
  test.each(cases)('%s', (title, line) => {
    const failure = outcomes[title];
    if (title.startsWith('passes')) return expect(failure).toBe('');
    expect(failure).toMatch(/\w/);
    for (const text of title.split(', says ')[1]?.split(' and ') ?? []) {
      expect(failure).toContain(text);
    }
    if (line) expect(/^ +at .*/m.exec(failure)?.[0]).toContain(`${name}:${line}:`);
  });
}

/** What can only be seen in the verdict of a whole file. */
export function testFiles(host: Host, name: string, args: string[]): void {
  const run = (source: string) =>
    runIn(
      testFile(host, name, `const { is, rejects } = testwire; ${source}`),
      [...host.command, ...args],
      {},
      host.installed,
    );
  const TEST = "\ntest('a', () => new Promise((resolve) => setTimeout(resolve, 5)));";
  const slowly = (value: number) =>
    `rejects(new Promise((_, no) => setTimeout(no, 50, new Error('${value}'))), /2222/);`;

  const places: [string, (value: number) => string][] = [
    ['before the tests', (value) => `is(${value}, 2222); ${TEST}`],
    ['after the tests', (value) => `${TEST} is(${value}, 2222);`],
    ['in a describe', (value) => `describe('d', () => { is(${value}, 2222); ${TEST} });`],
    ['in an async tool at the top', (value) => `${slowly(value)} ${TEST}`],
    ['in an async tool in afterAll', (value) => `afterAll(() => { ${slowly(value)} }); ${TEST}`],
    ['in our test at the top', (value) => `testwire.test('t', () => is(${value}, 2222)); ${TEST}`],
    ...['beforeAll', 'afterAll'].map((hook): (typeof places)[0] => [
      `in the ${hook} of our describe`,
      (value) => `testwire.describe('d', () => {
          testwire.${hook}(async () => { await null; is(${value}, 2222); });
          testwire.it('t', () => {});
        }); ${TEST}`,
    ]),
    [
      'in our afterAll at the top',
      (value) => `testwire.afterAll(() => is(${value}, 2222)); ${TEST}`,
    ],
    [
      'after its test',
      (value) => `let go; test('early', () => {
          new Promise((resolve) => { go = resolve; }).then(() => is(${value}, 2222));
        });
        test('next', async () => { go(); await null; });`,
    ],
    ...['beforeAll', 'beforeEach', 'afterEach', 'afterAll'].map((hook): (typeof places)[0] => [
      `in ${hook}`,
      (value) => `${hook}(async () => { await null; is(${value}, 2222); }); ${TEST}`,
    ]),
  ];

  test.each(places)('a failure %s fails the run', (_place, source) => {
    const { status, output } = run(source(1111));
    expect([status, output]).toEqual([1, expect.stringMatching(/1111/)]);
    expect(output).toContain(`${name}:`);
  });

  test('passes in all those places leave the run passing', () => {
    const { status, output } = run(places.map(([, source]) => `{ ${source(2222)} }`).join('\n'));
    expect([status, output]).toEqual([0, expect.not.stringMatching(/\brejects\b|Nameless/)]);
    // Without a terminal, node:test 20 and 22 print TAP of their own.
    expect(output.match(/^TAP version/gm)?.length ?? 0).toBeLessThanOrEqual(
      host.command.length ? 0 : 1,
    );
  });
}

/** `args` run one file of examples/assertion-library. */
export function testExample(args: string[], diff: RegExp): void {
  const files = Object.fromEntries(
    readdirSync(EXAMPLE).map((name) => [name, readFileSync(join(EXAMPLE, name), 'utf8')]),
  );
  const name = args.at(-1) as string;
  test(`the example passes and fails: ${name}`, () => {
    expect(runIn(files, args)).toMatchObject({ status: 0 });
    const { status, output } = runIn(files, args, { BROKEN: '1' });
    const line = files[name].split('\n').findIndex((text) => text.includes('1000')) + 1;
    expect([status, output]).toEqual([1, expect.stringMatching(diff)]);
    expect(output).toContain(`${name}:${line}`);
  });
}

/** A library that posts to the default state need not import the tools, which join the host. */
export function testWithoutTools(host: Host, name: string, args: string[] = []): void {
  const load = name.endsWith('.cjs') ? 'require' : 'await import';
  const posting = (
    pass: boolean,
  ): string => `const { ResultEvent } = ${load}('@testwire/test-state');
    TestState.default().postEvent(new ResultEvent({ name: 'posted', pass: ${pass} }));`;

  test.each([
    [true, 0],
    [false, 1],
  ])(`without the tools, a result whose pass is %s exits %d ${args.join(' ')}`, (pass, exit) => {
    const source = `test('x', async () => { ${posting(pass)} });
      test('next', async () => { ${posting(true)} console.log('the next test', 'went on'); });`;
    const files = testFile(host, name, source);
    files[name] = files[name].replace(/(?:import \* as|const) testwire .*?;/, '');
    const { status, output } = runIn(files, [...host.command, ...args, name]);
    expect([status, output]).toEqual([exit, expect.stringContaining('the next test went on')]);
    if (!pass) expect(output).toContain('posted');
  });
}
