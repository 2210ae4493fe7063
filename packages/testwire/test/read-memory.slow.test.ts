import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BIN = join(__dirname, '../bin/testwire.cjs');
const MOST_KB = 150 * 1024;
/** On Linux, `maxRSS` starts from the size of jest. */
const PEAK = `module.exports = class {
  acceptEvent({ eventType, nested }) {
    if (eventType !== 'testEnd' || nested > 0) return;
    console.error(/VmHWM:\\s*(\\d+)/.exec(require('fs').readFileSync('/proc/self/status', 'utf8'))[1]);
  }
};`;

const times = (count: number, text: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => text(n)).join('');
const go = (Action: string, Package: string, Test?: string, Output?: string): string =>
  `${JSON.stringify({ Action, Package, Test, Output })}\n`;

const REPORTS: Record<string, () => string> = {
  'long texts that are full of entities': () => {
    const output = `<system-out>${'&lt;a&gt; ✓ &amp; b\n'.repeat(700_000)}</system-out>`;
    return `<testsuite>${`<testcase name="t">${output}</testcase>`.repeat(2)}</testsuite>`;
  },
  'interleaved packages': () =>
    times(800, (n) =>
      times(200, (p) => go('run', `p${p}`, `T${n}`) + go('pass', `p${p}`, `T${n}`)),
    ) + times(200, (p) => go('pass', `p${p}`)),
  'many open tests with long logs': () =>
    times(100, (n) => go('run', 'p', `T${n}`)) +
    times(100, (n) => go('output', 'p', `T${n}`, `${'a log ✓ '.repeat(500)}\n`)).repeat(100) +
    times(100, (n) => go('pass', 'p', `T${n}`)) +
    go('pass', 'p'),
};

(process.platform === 'linux' ? test : test.skip).each(Object.entries(REPORTS))(
  'a report with %s is read in under 150 MB',
  (_, report) => {
    const cwd = mkdtempSync(join(tmpdir(), 'read-memory-'));
    writeFileSync(join(cwd, 'peak.cjs'), PEAK);
    writeFileSync(join(cwd, 'report'), report());
    const args = [BIN, 'read', 'report', '--format', 'pretty=out', '--format', './peak.cjs'];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    rmSync(cwd, { recursive: true });
    // V8 would complain here of a flag that it no longer has.
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^\d+\n$/)]);
    expect(Number(stderr)).toBeLessThan(MOST_KB);
  },
  120_000,
);
