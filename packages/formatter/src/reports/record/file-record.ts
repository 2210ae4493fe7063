import { type FileOutcome, ResultEvent } from '@testwire/events';
import type { FileCounts, FinishedFile, FinishedTest } from '../finished.js';
import type { ProgramOutput } from '../program-output.js';
import { OutputLines } from '../text/output-lines.js';
import { withClearProblems } from './file-problems.js';
import { Headings } from './headings.js';
import { type Excuse, Ledger } from './ledger.js';
import { finishTest, type StoredTest, sizeOf, storeTest } from './stored-test.js';
import { TestErrors } from './test-errors.js';

/** At each end. A failing file keeps so many, since Perl explains every failure there. */
const STDERR_LINES = 250;
const OUTSIDE_ANY_TEST = '(outside any test)';

/** Gathers the tests of one file until it ends, and decides which output goes with which. */
export class FileRecord {
  readonly #ledger = new Ledger<StoredTest>();
  #headings = new Headings();
  readonly #outerHeadings: Headings[] = [];
  /** The latest test, if it is kept and for as long as it may get more output. */
  #latest: StoredTest | undefined;
  /** Whether that is only an error of a test, and so no note of its own. */
  #isLatestAnError = false;
  /** Those of the file and of each open subtest, by depth. */
  readonly #errors: (TestErrors | undefined)[] = [];
  /** The subtest that is being added as a test. */
  #closed: { errors: TestErrors | undefined } | undefined;
  /** The comments that follow a failure, which explain it. */
  readonly #afterFailure = new OutputLines();
  /** What has found no test so far. */
  readonly #output = new OutputLines();
  readonly #stderr = new OutputLines(STDERR_LINES);
  readonly #warnings = new OutputLines();

  addPlan(): void {
    this.#headings.endRow();
    // A subtest's plan comes just before its end, which gives its last output to its last test.
    if (this.#ledger.depth === 0) this.#storeLatest();
  }

  addHeading(heading: string): void {
    if (this.#headings.add(heading)) this.#endGroup();
  }

  addOutput({ text, kind }: ProgramOutput): void {
    if (kind === 'heading') return;
    if (kind === 'bookkeeping') this.#storeLatest();
    else if (kind === 'stderr') this.#stderr.add(text);
    else if (kind !== 'stdout' && this.#latest?.outcome === 'failed') this.#afterFailure.add(text);
    else (kind === 'warning' ? this.#warnings : this.#output).add(text);
  }

  /** A test that is not kept is only counted. */
  addTest(result: ResultEvent, number: number, name: string | undefined, isKept: boolean): void {
    this.#storeLatest();
    if (result.isTestError && !this.#closed && this.#addError(result)) return;
    this.#ledger.count(result);
    this.#headings.endRow();
    const headings = this.#headings.current;
    // Inside a subtest or under a heading, a later result may yet fail, and needs the output more.
    const ownsOutput = result.isFail || (this.#ledger.depth === 0 && headings.length === 0);
    if (isKept) {
      this.#latest = storeTest(result, String(name || `test ${number}`));
      if (!name) this.#latest.isUnnamed = true;
      if (headings.length > 0) this.#latest.headings = headings;
      if (this.#closed) this.#latest.standsFor = 'subtest';
      this.#closed?.errors?.giveTo(this.#latest, result);
    }
    if (ownsOutput) this.#giveToLatest(this.#output);
  }

  startSubtest(name: string): void {
    this.#storeLatest();
    this.#headings.endRow();
    this.#ledger.open(name, this.#headings.current);
    this.#outerHeadings.push(this.#headings);
    this.#headings = new Headings();
  }

  /** Calls `addAsTest` with its name if the subtest is a test in its own right. */
  endSubtest(result: ResultEvent, addAsTest: (name: string) => void): void {
    if (this.#latest?.outcome === 'failed' || this.#ledger.explains(result)) this.#endGroup();
    else this.#storeLatest();
    const { name, isTest, errors } = this.#close(result);
    if (!isTest && !errors) return;
    this.#closed = { errors };
    addAsTest(name);
    this.#closed = undefined;
    this.#giveToLatest(this.#output);
  }

  /** Ends a subtest that a bail-out or a crash has cut short. Its last output may say why. */
  abandonSubtest(result: ResultEvent): void {
    if (this.#latest?.outcome === 'failed') this.#endGroup();
    this.#storeLatest();
    const { name, errors } = this.#close(result);
    if (errors) this.#addErrorsAs(name || 'subtest', 'subtest', errors);
  }

  finish(outcome: FileOutcome): FinishedFile {
    this.#storeLatest();
    if (this.#errors[0]) this.#addErrorsAs(OUTSIDE_ANY_TEST, 'file', this.#errors[0]);
    const counts = { ...this.#ledger.counts };
    if (outcome.ok) Object.assign(counts, { failed: 0, skipped: counts.skipped + counts.failed });
    return {
      outcome: nameOf(outcome),
      counts,
      output: this.#output.take(),
      stderr: outcome.ok ? this.#stderr.take() : this.#stderr.take(STDERR_LINES),
      loggedWarnings: this.#warnings.take(),
      // In Node 20, each field that is added after a spread takes microseconds.
      ...withClearProblems(outcome, counts.failed),
    };
  }

  /** The kept tests of the finished file, once. A file that does not fail excuses them all. */
  *drain({ name, ok, skip = '' }: FileOutcome): Generator<FinishedTest> {
    const excuse: Excuse | undefined = ok ? { kind: 'skipped', reason: skip } : undefined;
    for (const entry of this.#ledger.drain()) {
      entry.excuse ??= excuse;
      yield finishTest(entry, name);
    }
  }

  /** Returns whether `error` is kept for the test around it. */
  #addError(error: ResultEvent): boolean {
    const { depth } = this.#ledger;
    // Inside a todo subtest, TAP makes a todo of each error too.
    if (depth === 0 ? !error.isFail : error.pass) return false;
    this.#errors[depth] ??= new TestErrors();
    this.#latest = this.#errors[depth].add(error);
    this.#isLatestAnError = true;
    this.#giveToLatest(this.#output);
    return true;
  }

  /** For errors that no result follows. */
  #addErrorsAs(name: string, standsFor: 'subtest' | 'file', errors: TestErrors): void {
    const result = new ResultEvent({ name });
    const test = { ...storeTest(result, name), standsFor };
    errors.giveTo(test, result);
    this.#ledger.count(result);
    this.#ledger.note(test, sizeOf(test));
  }

  #close(result: ResultEvent): { name: string; isTest: boolean; errors: TestErrors | undefined } {
    const { depth } = this.#ledger;
    const errors = this.#errors[depth];
    if (errors) this.#errors[depth] = undefined;
    const { name, isTest } = this.#ledger.close(result);
    this.#headings = this.#outerHeadings.pop() ?? new Headings();
    return { name, isTest, errors };
  }

  /** What a subtest or the results under a heading have left goes to the last of their tests. */
  #endGroup(): void {
    this.#giveToLatest(this.#afterFailure);
    this.#giveToLatest(this.#output);
    this.#storeLatest();
  }

  /** If that test is not kept, the lines are dropped. */
  #giveToLatest(output: OutputLines): void {
    if (output.isEmpty) return;
    const [test, lines] = [this.#latest, output.take()];
    if (test) test.output = [...(test.output ?? []), ...lines];
  }

  #storeLatest(): void {
    if (!this.#latest) return;
    this.#giveToLatest(this.#afterFailure);
    if (!this.#isLatestAnError) this.#ledger.note(this.#latest, sizeOf(this.#latest));
    this.#isLatestAnError = false;
    this.#latest = undefined;
  }
}

function nameOf({ ok, flaky, skip }: FileOutcome): keyof FileCounts {
  if (!ok) return 'failed';
  if (flaky) return 'flaky';
  return skip === undefined ? 'passed' : 'skipped';
}
