import { benchmarkStartedBy, isMeasurement, opensBenchmarks } from './framing.js';
import type { GoTest } from './go-test.js';
import type { OpenTests } from './open-tests.js';

/**
 * Follows the benchmarks of a package, which run one after another. One that passes has no closing
 * event. Before Go 1.20 it has no opening event either, and its lines come under any name.
 */
export class Benchmarks {
  readonly #tests: OpenTests;
  #haveBegun = false;
  /** The latest, and those around it. */
  readonly #open: GoTest[] = [];

  constructor(tests: OpenTests) {
    this.#tests = tests;
  }

  /** Whose the output is, whatever its event says. */
  get running(): GoTest | undefined {
    return this.#open.findLast(({ state }) => state === 'running');
  }

  start(name: string): void {
    this.passAllBut((test) => name.startsWith(`${test.name}/`));
    this.#open.push(this.#tests.start(name));
  }

  /** Reads a line that no running test has printed. Returns whether it only names a benchmark. */
  read(line: string): boolean {
    this.#haveBegun ||= opensBenchmarks(line);
    const { running } = this;
    if (running && isMeasurement(line)) running.presumed = 'pass';
    const name = this.#haveBegun ? benchmarkStartedBy(line) : undefined;
    if (name !== undefined && name !== running?.name) this.start(name);
    return name !== undefined;
  }

  /** The package has gone on, so those that Go has not said anything about have passed. */
  passAllBut(staysOpen: (test: GoTest) => boolean = () => false): void {
    for (let test = this.#open.at(-1); test && !staysOpen(test); test = this.#open.at(-1)) {
      this.#open.pop();
      if (test.state === 'running') this.#tests.end(test, { verdict: 'pass' });
    }
  }
}

export function isBenchmark(name: string): boolean {
  return name.startsWith('Benchmark');
}
