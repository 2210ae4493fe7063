import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { bin, has, lines, reports } from './contenders.js';

const INPUT = 'go.jsonl';

const SUBTESTS = 3;

const event = (Package, Action, fields) =>
  `${JSON.stringify({ Time: '2026-03-01T12:00:00.123456789Z', Action, Package, ...fields })}\n`;

/** The events of a test that passes, as Go 1.20 and later write them. */
const test = (name, Test, inside) =>
  event(name, 'run', { Test }) +
  event(name, 'output', { Test, Output: `=== RUN   ${Test}\n` }) +
  inside +
  event(name, 'output', { Test, Output: `--- PASS: ${Test} (0.01s)\n` }) +
  event(name, 'pass', { Test, Elapsed: 0.01 });

function table(name, number) {
  const Test = `TestTotals${number}`;
  const log = event(name, 'output', { Test, Output: '    cart_test.go:12: the cart is ready\n' });
  return test(name, Test, log + lines(SUBTESTS, (n) => test(name, `${Test}/case_${n}`, '')));
}

/** `size` subtests in `packages` packages, of which `atOnce` run side by side. */
function writeReport(folder, size, { packages, atOnce }) {
  const file = openSync(join(folder, INPUT), 'w');
  for (let first = 0; first < packages; first += atOnce) {
    const each = (text) =>
      writeSync(
        file,
        lines(atOnce, (n) => text(`example.com/shop/part${first + n}`)),
      );
    each((name) => event(name, 'start'));
    for (let n = 0; n < size / SUBTESTS / packages; n++) each((name) => table(name, n));
    each((name) => event(name, 'pass', { Elapsed: 1.5 }));
  }
  closeSync(file);
}

const workload = (shape, layout) => ({
  title: (size) => `Reading ${size} Go tests ${shape}`,
  size: 240_000,
  ours(folder, size) {
    writeReport(folder, size, layout);
    return { name: 'testwire', command: [...bin('testwire'), 'read', INPUT], check: reports(size) };
  },
  peers: (_folder, size) => [
    {
      name: 'gotestsum',
      command: ['gotestsum', '--format', 'pkgname', '--raw-command', '--', 'cat', INPUT],
      // It also counts the tests around the subtests.
      check: has(new RegExp(`DONE ${size + size / SUBTESTS} tests`)),
    },
  ],
});

export const goPackages = workload('in 1,000 packages', { packages: 1000, atOnce: 1 });
export const goPackage = workload('in one package', { packages: 1, atOnce: 1 });
export const goInterleaved = workload('in 8 interleaved packages', { packages: 8, atOnce: 8 });
