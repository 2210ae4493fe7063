import { opensCrash } from '../failure/crash.js';
import { Benchmarks, isBenchmark } from './benchmarks.js';
import type { ResultLine } from './framing.js';
import { exitIn, isProgress, isSummary, resultIn, unbuiltPackageIn } from './framing.js';
import { type GoTest, isPassing } from './go-test.js';
import type { OpenTests } from './open-tests.js';
import type { OutputStore } from './output-store.js';

/** In characters. Go's own lines are shorter, so there is no need to see more of one at once. */
const LONGEST_JOINED = 16 * 1024;

/** Gives each line of a package's output to its test, and leaves out Go's bookkeeping. */
export class PackageOutput {
  readonly benchmarks: Benchmarks;
  /** How its process ended, as in `exit status 3`. */
  exit: string | undefined;
  /** `build` or `setup`, if Go says that this step has failed. */
  failedStep: string | undefined;
  readonly #tests: OpenTests;
  readonly #outputs: OutputStore;
  /** Go sends a long line, and that of a benchmark, in pieces. */
  #unfinished = '';
  #unfinishedTest = '';
  /** Whether the runtime is printing its last words. */
  #hasCrashed = false;

  constructor(tests: OpenTests, outputs: OutputStore) {
    this.#tests = tests;
    this.#outputs = outputs;
    this.benchmarks = new Benchmarks(tests);
  }

  add(text: string, testName: string): void {
    if (isProgress(text)) return;
    if (testName !== this.#unfinishedTest) this.flush();
    const line = this.#unfinished + text;
    const isWhole = text.endsWith('\n') || line.length > LONGEST_JOINED;
    this.#unfinished = isWhole ? '' : line;
    this.#unfinishedTest = testName;
    if (isWhole) this.#read(line, testName);
  }

  /** Ends a line that lacks its newline. */
  flush(): void {
    const line = this.#unfinished;
    if (line === '') return;
    this.#unfinished = '';
    this.#read(`${line}\n`, this.#unfinishedTest);
  }

  /** What belongs to no test. */
  takeOwn(): string {
    return this.#outputs.take(this);
  }

  #read(line: string, testName: string): void {
    const result = line.length <= LONGEST_JOINED ? resultIn(line) : undefined;
    if (result && this.#readResult(result, testName)) return;
    const test = this.#tests.find(testName);
    const isTestRunning = test?.state === 'running' && !isBenchmark(testName);
    if (!isTestRunning && this.benchmarks.read(line)) return;
    if (testName === '' && isSummary(line)) {
      this.#readSummary(line);
      return;
    }
    this.exit = exitIn(line) ?? this.exit;
    this.#hasCrashed ||= opensCrash(line);
    const owner = isTestRunning ? test : (this.benchmarks.running ?? this.#ownerAfter(test, line));
    if (owner) owner.addOutput(line);
    else this.#outputs.add(this, line);
  }

  /** Returns false for a line that a test has only printed. */
  #readResult({ verdict, name, before }: ResultLine, testName: string): boolean {
    const isNoticed = name === testName && before === '';
    const test = this.#tests.find(name) ?? (isNoticed ? this.#tests.start(name) : undefined);
    if (!test) return false;
    if (before) test.addOutput(`${before}\n`);
    // Before Go 1.20, output that lacks its newline hides a result, and those of the subtests below it.
    if (!isNoticed || test.parent?.presumed) test.presumed = verdict;
    test.state = verdict;
    return true;
  }

  #readSummary(line: string): void {
    this.failedStep ??= unbuiltPackageIn(line)?.step;
    if (!this.#hasCrashed && this.exit === undefined) this.benchmarks.passAllBut();
  }

  /** Go names the latest test also for what comes after its result. Only its logs are indented. */
  #ownerAfter(test: GoTest | undefined, line: string): GoTest | undefined {
    return isPassing(test?.state) && !line.startsWith('    ') ? undefined : test;
  }
}
