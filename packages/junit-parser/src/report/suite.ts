import type { Problem } from '@testwire/events';
import type { ReportWriter } from '@testwire/harness-fact';
import { Damage } from '../damage.js';
import { headlineOf } from '../failure/diagnostics-of.js';
import type { Note } from '../failure/note.js';
import { LONGEST_PATH } from '../limits.js';
import type { Attributes } from '../xml/xml-document.js';
import { ClassGroups, repeats } from './class-groups.js';
import { PYTEST_SUITE, PytestModules } from './pytest-modules.js';
import type { TestCase } from './test-case.js';
import { durationOf, startOf, type Times } from './times.js';

/** The `classname` that Node gives every test. */
const NODE_CLASS = 'test';
const MOST_PROBLEMS = 100;
/** In characters, for each stream. */
const MOST_HELD_OUTPUT = 2 * 1024 * 1024;

/**
 * A `testsuite`, which is a file unless it is in another, or a `testsuites`, which only holds them.
 * It is opened in the report by its first test, so one that has none leaves no trace.
 */
export class Suite {
  readonly outer: Suite | undefined;
  readonly #report: ReportWriter;
  readonly #attributes: Attributes;
  /** Undefined if it only holds files. */
  #name: string | undefined;
  #isFile: boolean;
  /** The names of the suites down to it, a line each. Undefined outside all. */
  #path: string | undefined;
  readonly #groups: ClassGroups;
  readonly #problems: Problem[] = [];
  #modules: PytestModules | undefined;
  #output = { stdout: '', stderr: '' };
  #lastClass = { name: '', isNews: false };
  #isOpen = false;
  #hasTests = false;
  #faultCount = 0;
  #hasFailed = false;

  constructor(report: ReportWriter, element: string, attributes: Attributes, outer?: Suite) {
    this.outer = outer;
    this.#report = report;
    this.#attributes = attributes;
    this.#groups = new ClassGroups(report);
    if (outer) outer.#makeWayForSuite();
    const outerPath = outer ? outer.#path : undefined;
    const name = element === 'testsuite' ? (attributes.name ?? '') : undefined;
    this.#name = name;
    this.#isFile = name !== undefined && outerPath === undefined;
    this.#path = name === undefined ? outerPath : `${outerPath ?? ''}${name}\n`;
    this.checkPath();
    if (this.#isFile && name === PYTEST_SUITE)
      this.#modules = new PytestModules(report, this.#times);
  }

  /** Throws `Damage` if a test of this class would have too long a path. */
  checkPath(className = ''): void {
    if ((this.#path?.length ?? 0) + className.length > LONGEST_PATH)
      throw new Damage(`the names around a test are past the limit of ${LONGEST_PATH} characters`);
  }

  addCase(test: TestCase): void {
    const { classname = '' } = test.attributes;
    const result = test.toResult(this.#modules ? 0 : 1);
    this.#hasTests = true;
    this.#faultCount += test.faultCount;
    this.#hasFailed ||= !result.pass && result.todo === undefined;
    if (this.#modules) this.#modules.add(test, result);
    else {
      this.#open();
      this.#groups.add(this.#isNews(classname, result.name) ? classname : undefined, result, test);
    }
  }

  /** A `failure` or an `error` that stands directly in it. */
  addFailure(failure: Note): void {
    this.#faultCount++;
    this.#fail({ kind: 'error', message: headlineOf(failure) });
    this.addOutput('stderr', failure.text);
  }

  /** It waits for the end, since the next test to fail would take it for its own. */
  addOutput(stream: 'stdout' | 'stderr', text: string): void {
    if (text === '') return;
    this.#output[stream] += text.endsWith('\n') ? text : `${text}\n`;
    if (this.#output[stream].length <= MOST_HELD_OUTPUT) return;
    this.#endRow();
    this.#open();
    this.#sendOutput();
  }

  close(): void {
    this.#endRow();
    this.#checkCounts();
    const { outer } = this;
    // An inner suite without tests would count as one, so the suite around it takes its problems.
    if (outer && !this.#isOpen && !this.#isFile) this.#handOver(outer);
    else if (this.#isOpen || this.#problems.length > 0 || (this.#hasTests && this.#hasOutput)) {
      this.#open();
      this.#sendRemarks();
      if (this.#name !== undefined) this.#report.close(this.#times);
    }
    if (!outer) return;
    outer.#faultCount += this.#faultCount;
    outer.#hasFailed ||= this.#hasFailed;
  }

  /** Sends what waits, and leaves the file open for the report to fail it. */
  abandon(): void {
    this.#modules?.release();
    if (this.#modules) return;
    if (this.#isFile) this.#open();
    if (this.#isOpen) this.#sendRemarks();
    else if (this.outer) this.#handOver(this.outer);
    if (this.#isOpen && !this.#isFile && this.#name !== undefined) this.#report.close(this.#times);
  }

  get #times(): Times {
    const { timestamp, time } = this.#attributes;
    const startedAt = startOf(timestamp) ?? (this.outer ? this.outer.#times.startedAt : undefined);
    return { startedAt, durationMs: durationOf(time) };
  }

  get #claimed(): number {
    const { failures, errors } = this.#attributes;
    return countOf(failures) + countOf(errors);
  }

  get #hasOutput(): boolean {
    return this.#output.stdout !== '' || this.#output.stderr !== '';
  }

  #open(): void {
    if (this.#isOpen) return;
    this.#isOpen = true;
    if (this.outer) this.outer.#open();
    if (this.#name === undefined) return;
    if (this.#isFile) this.#report.openFile(this.#name);
    else this.#report.openSubtest(this.#name);
  }

  /** A suite without a name that starts with other suites, as PHPUnit's does, only holds files. */
  #makeWayForSuite(): void {
    this.#endRow();
    if (!this.#isFile || this.#name !== '' || this.#isOpen) return;
    this.#isFile = false;
    this.#name = this.#path = undefined;
  }

  /** Closes what its tests so far have opened inside it. */
  #endRow(): void {
    this.#groups.close();
    this.#modules?.end();
    this.#modules = undefined;
  }

  /** Most producers only repeat the suite or the test in a `classname`. */
  #isNews(className: string, testName = ''): boolean {
    if (className !== this.#lastClass.name) {
      const path = this.#path ?? '';
      // Testwire writes the class of `cart.test.js` as `cart_test_js`.
      const isKnown = [path, path.replaceAll('.', '_')].some((it) => repeats(it, className));
      const isNews = className !== '' && className !== NODE_CLASS && !isKnown;
      this.#lastClass = { name: className, isNews };
    }
    return (
      this.#lastClass.isNews && !(testName.includes(className) && repeats(testName, className))
    );
  }

  /** Elements are trusted over counts, unless that would pass what is said to have failed. */
  #checkCounts(): void {
    const claimed = this.#claimed;
    if (this.#hasFailed || claimed <= this.#faultCount) return;
    const counted = `${claimed} ${claimed === 1 ? 'failure' : 'failures'}`;
    const message = `the report counts ${counted} here, but shows ${this.#faultCount || 'none'}`;
    this.#fail({ kind: 'parse', message });
  }

  #fail(problem: Problem): void {
    this.#hasFailed = true;
    if (this.#problems.length < MOST_PROBLEMS) this.#problems.push(problem);
  }

  #handOver(outer: Suite): void {
    const prefix = this.#name ? `${this.#name}: ` : '';
    for (const { kind, message } of this.#problems)
      outer.#fail({ kind, message: prefix + message });
    outer.addOutput('stdout', this.#output.stdout);
    outer.addOutput('stderr', this.#output.stderr);
  }

  #sendRemarks(): void {
    this.#groups.close();
    this.#sendOutput();
    for (const problem of this.#problems) this.#report.fail(problem);
  }

  #sendOutput(): void {
    this.#report.addOutput(this.#output.stdout);
    this.#report.addOutput(this.#output.stderr, 'stderr');
    this.#output = { stdout: '', stderr: '' };
  }
}

/** Thousands may be grouped, and a negative count must not cancel another. */
function countOf(attribute = ''): number {
  return Math.max(0, Number(attribute.replaceAll(',', '')) || 0);
}
