import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { programs, sourceOf } from './generate';
import { expected } from './model';
import { COMMAND, folder, run, write } from './programs';

const numRuns = Number(process.env.TESTWIRE_PROGRAMS ?? 30);
const seed = Number(process.env.TESTWIRE_SEED ?? 1207);
jest.setTimeout(60_000 + numRuns * 2000);

const cases = fc.sample(programs, { numRuns, seed, unbiased: true }).map((program, index) => {
  const source = sourceOf(program);
  return { file: write(`program-${index}.mjs`, source), source, ...expected(program) };
});

/** The points that the program has named, and how the stream ends. */
function read(tap: string, outerLevels: number) {
  const points = [...tap.matchAll(/^( *)(ok|not ok) \d+ - (n\d+)/gm)].map(
    ([, indent, verdict, name]) => `${indent.length / 4 - outerLevels} ${verdict} ${name}`,
  );
  const isComplete = new RegExp(`^ {${outerLevels * 4}}1\\.\\.\\d|Bail out!`, 'm').test(tap);
  return { points, isComplete };
}

test('the programs pass, fail and bail out', () => {
  expect(new Set(cases.map(({ status }) => status))).toEqual(new Set([0, 1, 255]));
});

test.each(cases)('under node, $file does what the model says', async (program) => {
  const { file, source, points, status } = program;
  const outcome = await run([file]);
  const actual = { source, status: outcome.status, ...read(outcome.stdout, 0) };
  expect(actual).toEqual({ source, status, points, isComplete: true });
});

// A bail-out stops the command, so each of those has a run of its own.
const groups = [
  ...[0, 1].map((code) => cases.filter(({ status }) => status === code)),
  ...cases.filter(({ status }) => status === 255).map((program) => [program]),
];

const runs = ['process', 'module'].flatMap((mode) => groups.map((group) => [mode, group] as const));

test.each(runs)('under testwire with %s isolation, so does group %#', async (mode, group) => {
  const flags = [`--isolation=${mode}`, '--format=tap', '--format=json=report.json'];
  const outcome = await run([COMMAND, ...group.map(({ file }) => file), ...flags]);
  const { files } = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));
  const blocks = outcome.stdout.split(/^# Subtest: (?=program)/m);
  for (const { file, source, points, status } of group) {
    const { ok, exit } = files.find(({ name }) => name === file);
    const block = blocks.find((text) => text.startsWith(file)) ?? '';
    const actual = { source, ok, exit, ...read(block, 1) };
    expect(actual).toEqual({ source, ok: status === 0, exit: status, points, isComplete: true });
  }
  expect(outcome.status).toBe(Math.min(group[0].status, 1));
});
