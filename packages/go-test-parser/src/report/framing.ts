// The lines with which Go frames what tests print.

export type Verdict = 'pass' | 'fail' | 'skip';

/** A line such as `--- FAIL: TestTotals (0.02s)`. */
export interface ResultLine {
  verdict: Verdict;
  name: string;
  /** Output before it that lacked its newline. */
  before: string;
}

const PROGRESS = /^=== (?:RUN|PAUSE|CONT|NAME|PASS|FAIL|SKIP|ATTR)(?: .*)?\r?\n$/;
const RESULT = /--- (PASS|FAIL|SKIP|BENCH): (\S+)(?: \([\d.]+ ?s(?:econds)?\))?\r?\n$/;
const VERDICTS: Record<string, Verdict> = { FAIL: 'fail', SKIP: 'skip' };
const SUMMARY = /^(?:PASS|FAIL|(?:ok {2}|FAIL|\? {3})\t.*)\r?\n$/;
const EXIT = /^(exit status \d+|signal: .*)\r?\n$/;
const FAILED = /^FAIL\t\S+\t/;
const UNBUILT = /^FAIL\t(\S+) \[(build|setup) failed\]$/;
const BENCHMARK_START = /^(Benchmark\S*)\r?\n$/;
const MEASUREMENT = /^Benchmark\S*\s+\d+\s/;

export function isVerdict(action: string): action is Verdict {
  return action === 'pass' || action === 'fail' || action === 'skip';
}

export function isProgress(line: string): boolean {
  return PROGRESS.test(line);
}

export function resultIn(line: string): ResultLine | undefined {
  const match = RESULT.exec(line);
  if (!match) return undefined;
  const [, word = '', name = ''] = match;
  return { verdict: VERDICTS[word] ?? 'pass', name, before: line.slice(0, match.index).trimEnd() };
}

/** Whether it only repeats how the package has ended. */
export function isSummary(line: string): boolean {
  return SUMMARY.test(line);
}

/** Whether it is the line with which a package fails, as in `FAIL\tshop/cart\t0.02s`. */
export function failsPackage(line: string): boolean {
  return FAILED.test(line);
}

export function exitIn(line: string): string | undefined {
  return EXIT.exec(line)?.[1];
}

/** The package of a line such as `FAIL\tshop/cart [build failed]`, and the step that failed. */
export function unbuiltPackageIn(line: string): { name: string; step: string } | undefined {
  const [, name, step = ''] = UNBUILT.exec(line.trimEnd()) ?? [];
  return name === undefined ? undefined : { name, step };
}

/** Whether it is the first of the labels that come before all benchmarks. */
export function opensBenchmarks(line: string): boolean {
  return line.startsWith('goos: ');
}

export function benchmarkStartedBy(line: string): string | undefined {
  return BENCHMARK_START.exec(line)?.[1];
}

export function isMeasurement(line: string): boolean {
  return MEASUREMENT.test(line);
}
