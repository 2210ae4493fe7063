import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MemoryStreamer } from '@testwire/formatter';
import { playFiles, playScenarios, type ScenarioName } from '@testwire/formatter/testing';
import { GithubFormatter, ResultEvent, SetPlanEvent } from '@testwire/formatter-github';
import { TestEndEvent, TestState } from '@testwire/test-state';
import fc from 'fast-check';
import { commandsIn, elementsIn } from './read-as-github';

const MIB = 1024 * 1024;
const folder = fs.mkdtempSync(join(tmpdir(), 'testwire-github-'));
const summaryPath = join(folder, 'summary.md');
const summary = () => fs.readFileSync(summaryPath, 'utf8');

beforeEach(() => {
  process.env.GITHUB_STEP_SUMMARY = summaryPath;
  fs.writeFileSync(summaryPath, '');
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

function commandsFor(results, count = results.length) {
  const streamer = new MemoryStreamer();
  const state = TestState.create({ formatters: [new GithubFormatter({ streamer })], replay: true });
  for (const options of results) state.postEvent(new ResultEvent(options));
  state.postEvent(new SetPlanEvent({ count }));
  state.postEvent(new TestEndEvent());
  return commandsIn(streamer.text('out'));
}

const failing = (count: number, message = 'no') =>
  Array.from({ length: count }, (_, at) => ({ name: `test ${at}`, diagnostics: { message } }));

test('each scenario has an error annotation and a red summary only if it fails', () => {
  for (const name of Object.keys(playScenarios(GithubFormatter)) as ScenarioName[]) {
    fs.writeFileSync(summaryPath, '');
    const { out, ok } = playFiles(GithubFormatter, [name]);
    expect([name, commandsIn(out).some((it) => it.name === 'error')]).toEqual([name, !ok]);
    expect(summary()).toContain(ok ? 'Tests passed' : 'Tests failed');
  }
});

test('ten failures are annotated, and a notice counts the rest, which the summary has', () => {
  const commands = commandsFor(failing(25));
  expect(commands.map(({ name }) => name)).toEqual([...Array(10).fill('error'), 'notice']);
  expect(commands[10].message).toMatch(/^10 of 25 failures/);
  expect(summary().match(/<details/g)).toHaveLength(25);
  expect(commandsFor(failing(10))).toHaveLength(10);
});

test('a file with many failures leaves room for the others', () => {
  const at = (file: string) => (result) => ({ ...result, trace: { file, line: 1, column: 1 } });
  const commands = commandsFor([...failing(20).map(at('a.js')), ...failing(2).map(at('b.js'))]);
  const files = commands.slice(0, 10).map(({ file }) => file.at(-4));
  expect(files.join('')).toBe('aaaaaaaabb');
});

test('a late file gets an annotation and a place in the summary, after any amount of text', () => {
  const at = (file: string) => (result) => ({ ...result, trace: { file, line: 1, column: 1 } });
  const flood = failing(150, `${'x'.repeat(900)}\n`.repeat(20));
  const commands = commandsFor([...flood.map(at('a.js')), ...failing(1).map(at('b.js'))]);
  expect(commands[9].file).toMatch(/b\.js$/);
  expect(summary()).toContain('at b.js:1:1');
});

test('a title and a message stay within the limits of GitHub', () => {
  const message = `${'é'.repeat(900)}\n`.repeat(50);
  const [command] = commandsFor([{ name: '😀'.repeat(400), diagnostics: { message } }]);
  expect(command.title).toMatch(/^.{150,}more characters\)$/);
  expect(command.title.length).toBeLessThanOrEqual(255);
  expect(command.message.length).toBeGreaterThan(4000);
  expect(command.message.length).toBeLessThanOrEqual(4096);
});

test('the summary of a step stays under 1 MiB, with what it held before', () => {
  const before = 'x'.repeat(MIB / 2);
  fs.writeFileSync(summaryPath, before);
  commandsFor(failing(3000, '€'.repeat(900)));
  expect(fs.statSync(summaryPath).size).toBeGreaterThan(MIB - 5000);
  expect(fs.statSync(summaryPath).size).toBeLessThanOrEqual(MIB);
  const shown = summary().match(/<\/details>/g).length;
  expect(summary().startsWith(`${before}\n## `)).toBe(true);
  expect(summary().endsWith(`\n${3000 - shown} more did not fit here.\n`)).toBe(true);
});

test('a test that passed on a retry is a warning', () => {
  const diagnostics = { earlierFailures: [{ message: 'port in use' }] };
  expect(commandsFor([{ pass: true, name: 'listens', diagnostics }])).toMatchObject([
    { name: 'warning', message: expect.stringMatching(/passed on a retry.*port in use/s) },
  ]);
});

test('a summary that cannot be written fails with the cause', () => {
  process.env.GITHUB_STEP_SUMMARY = folder;
  expect(() => commandsFor([{ pass: true }])).toThrow(/Cannot write the job summary to .*EISDIR/);
});

test('no text of a test becomes a command or markup', () => {
  const pieces = [
    '::',
    '::stop-commands::x',
    '##[error]',
    '\n',
    '\r',
    '\n\n',
    '%0A',
    '%',
    ',',
    ' ',
  ];
  const markup = [
    '```',
    '````',
    '~~~',
    '<img src=x>',
    '</details>',
    '<!--',
    '[a](b)',
    '# h',
    '**b**',
  ];
  const text = fc.array(fc.constantFrom(...pieces, ...markup)).map((parts) => parts.join(''));
  const ours = 'h2 table thead tbody tr th td details summary code pre'.split(' ');
  const property = fc.property(text, text, text, (name, message, file) => {
    fs.writeFileSync(summaryPath, '');
    const trace = { file: `a${file}`, line: 3, column: 1 };
    const commands = commandsFor([{ name, trace, diagnostics: { message, actual: message } }]);
    expect(commands).toHaveLength(1);
    expect(Object.keys(commands[0]).join()).toBe('name,file,line,col,title,message');
    expect(commandsIn(commands[0].message)).toEqual([]);
    expect([...elementsIn(summary())].sort()).toEqual(ours.sort());
  });
  fc.assert(property, { seed: 16, numRuns: 200 });
});
