import type { FileOutcome, ResultEvent } from '@testwire/events';
import type { FileCounts, FinishedFile, FinishedTest } from '../finished.js';
import type { ProgramOutput } from '../program-output.js';
import { OutputLines } from '../text/output-lines.js';
import { withClearProblems } from './file-problems.js';
import { Headings } from './headings.js';
import { type Excuse, Ledger } from './ledger.js';
import { finishTest, type StoredTest, sizeOf, storeTest } from './stored-test.js';

/** At each end. A failing file keeps so many, since Perl explains every failure there. */
const STDERR_LINES = 250;

/** Gathers the tests of one file until it ends, and decides which output goes with which. */
export class FileRecord {
  readonly #ledger = new Ledger<StoredTest>();
  #headings = new Headings();
  readonly #outerHeadings: Headings[] = [];
  /** The latest test, if it is kept and for as long as it may get more output. */
  #latest: StoredTest | undefined;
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
    this.#ledger.count(result);
    this.#headings.endRow();
    const headings = this.#headings.current;
    // Inside a subtest or under a heading, a later result may yet fail, and needs the output more.
    const ownsOutput = result.isFail || (this.#ledger.depth === 0 && headings.length === 0);
    if (isKept) {
      this.#latest = storeTest(result, String(name || `test ${number}`));
      if (headings.length > 0) this.#latest.headings = headings;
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
    const { name, isTest } = this.#ledger.close(result);
    this.#headings = this.#outerHeadings.pop() ?? new Headings();
    if (!isTest) return;
    addAsTest(name);
    this.#giveToLatest(this.#output);
  }

  /** Ends a subtest that a bail-out or a crash has cut short. Its last output may say why. */
  abandonSubtest(result: ResultEvent): void {
    if (this.#latest?.outcome === 'failed') this.#endGroup();
    this.#storeLatest();
    this.#ledger.close(result);
    this.#headings = this.#outerHeadings.pop() ?? new Headings();
  }

  finish(outcome: FileOutcome): FinishedFile {
    this.#storeLatest();
    const counts = { ...this.#ledger.counts };
    if (outcome.ok) Object.assign(counts, { failed: 0, skipped: counts.skipped + counts.failed });
    return {
      ...withClearProblems(outcome, counts.failed),
      outcome: nameOf(outcome),
      counts,
      output: this.#output.take(),
      stderr: outcome.ok ? this.#stderr.take() : this.#stderr.take(STDERR_LINES),
      loggedWarnings: this.#warnings.take(),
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
    this.#ledger.note(this.#latest, sizeOf(this.#latest));
    this.#latest = undefined;
  }
}

function nameOf({ ok, flaky, skip }: FileOutcome): keyof FileCounts {
  if (!ok) return 'failed';
  if (flaky) return 'flaky';
  return skip === undefined ? 'passed' : 'skipped';
}
