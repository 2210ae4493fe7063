// Usage: pnpm bench [--scale] [--rounds N] [WORKLOAD…]
import { mkdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { harnessedAssertions, harnessedTests } from './harnessed.js';
import { junitOneSuite, junitSuites } from './junit.js';
import { median, probe, timeOnce } from './measure.js';
import { failing, flat, nested } from './reading.js';
import { goInterleaved, goPackage, goPackages } from './reading-go.js';
import { files } from './running.js';
import { typescript } from './typescript.js';
import { watch } from './watching.js';
import { assertions, failures, nesting, start, tests } from './writing.js';

const WORKLOADS = {
  typescript,
  watch,
  assertions,
  tests,
  harnessedAssertions,
  harnessedTests,
  start,
  flat,
  nested,
  junitSuites,
  junitOneSuite,
  files,
  failures,
  failing,
  nesting,
  goPackages,
  goPackage,
  goInterleaved,
};

const { values: flags, positionals } = parseArgs({
  options: { scale: { type: 'boolean' }, rounds: { type: 'string' } },
  allowPositionals: true,
});

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const seconds = (value) => `${value.toPrecision(3)} s`;
const megabytes = (value) => (value ? `${Math.round(value)} MB` : '');
const grouped = (size) => size?.toLocaleString('en-US');

/** Runs the contenders in turn, round after round, so that a slow moment hits them alike. */
async function race(contenders, folder, rounds) {
  const results = [];
  try {
    for (const contender of contenders) {
      const { memory } = contender.command ? await probe(contender, folder) : {};
      results.push({ measure: () => timeOnce(contender, folder), ...contender, memory, times: [] });
    }
    for (let round = 0; round < Number(flags.rounds ?? rounds); round++) {
      for (const result of results) result.times.push(await result.measure());
    }
    return results;
  } finally {
    for (const { stop } of contenders) stop?.();
  }
}

async function compare({ title, size, rounds = 3, ours, peers }, folder) {
  const results = await race([ours(folder, size), ...peers(folder, size)], folder, rounds);
  for (const [index, { name, times, memory }] of results.entries()) {
    const ratio = median(times.map((time, round) => time / results[0].times[round]));
    row(
      index ? '' : title(grouped(size)),
      name,
      seconds(median(times)),
      ratio.toFixed(2),
      megabytes(memory),
    );
  }
}

async function scale({ title, size, scaledFrom = size, ours }, folder) {
  const cells = [];
  for (const count of [scaledFrom, scaledFrom * 10]) {
    const { time, memory } = await probe(ours(folder, count), folder);
    cells.push(seconds(time), megabytes(memory));
  }
  row(title(grouped(scaledFrom)), ...cells);
}

const names = Object.keys(WORKLOADS).filter(
  (name) => WORKLOADS[name][flags.scale ? 'size' : 'peers'],
);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) {
  console.error(`There is no workload "${unknown}". Choose from: ${names.join(', ')}.`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${process.platform}, ${availableParallelism()} cores of ${cpus()[0].model}\n`,
);
if (flags.scale)
  row('Workload', 'Time', 'Peak memory', 'Time at ten times the size', 'Peak memory');
else row('Workload', 'Program', 'Median time', "Ratio to Testwire's", 'Peak memory');
console.log('|---|---|---|---|---|');

for (const name of positionals.length > 0 ? positionals : names) {
  const folder = fileURLToPath(new URL(`../work/${name}`, import.meta.url));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await (flags.scale ? scale : compare)(WORKLOADS[name], folder);
}
