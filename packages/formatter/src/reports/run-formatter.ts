import type { Coordinator } from '@testwire/event-handler';
import {
  type FileOutcome,
  isEventOf,
  type ResultEvent,
  type SubtestStartEvent,
  type TestEvent,
} from '@testwire/events';
import { type FileReport, outcomeOf, type RunReport, withKinds } from './file-report.js';
import type {
  Failure,
  FileCounts,
  FinishedFile,
  FinishedRun,
  FinishedTest,
  RunOutcome,
} from './finished.js';
import { outputOf, type ProgramOutput } from './program-output.js';
import { unexplained } from './record/file-problems.js';
import { FileRecord } from './record/file-record.js';
import { addCounts, noCounts } from './record/ledger.js';
import { ReportFormatter } from './report-formatter.js';

/**
 * The base for a report on tests, files and the run, whatever produced them. Override the methods
 * that you need. The tests of a file are handed over when it ends, since only then are their names
 * and outcomes certain: first `beforeTests`, then the tests in order, then `onFile`.
 */
export class RunFormatter extends ReportFormatter {
  #record: FileRecord | undefined;
  #file: FileOutcome | undefined;
  #run: RunOutcome | undefined;
  readonly #counts = noCounts();
  readonly #fileCounts: FileCounts = { passed: 0, failed: 0, flaky: 0, skipped: 0 };

  /** For what goes above the tests of a file. */
  beforeTests(_file: FinishedFile): void {}

  /** Gets each test. Unless it is overridden, those that do not fail are only counted. */
  onTest(_test: FinishedTest): void {}

  /** Gets each failure of each failed test, after `onTest`. */
  onFailure(_failure: Failure, _test: FinishedTest): void {}

  onFile(_file: FinishedFile): void {}

  /** Is called once, last. */
  onRun(_run: FinishedRun): void {}

  /** Gets every text of a program at once, as it comes. */
  onOutput(_output: ProgramOutput): void {}

  /** Whether a result that does not fail is kept for `onTest`. Keeping fewer saves time. */
  protected wantsTest(_result: ResultEvent): boolean {
    return this.onTest !== RunFormatter.prototype.onTest;
  }

  /** Headings and plans shape the tests, whichever `handle…` method gets them. */
  override acceptEvent(event: TestEvent, ec: Coordinator): void {
    super.acceptEvent(event, ec);
    if (event.eventType === 'result') return;
    if (isEventOf(event, 'setPlan')) this.#record?.addPlan();
    else if (isEventOf(event, 'comment') && event.role === 'heading')
      this.#record?.addHeading(event.message);
  }

  /** Gathers output. An event that goes to another `handle…` method is not gathered. */
  override handleEvent(event: TestEvent, _ec?: Coordinator): void {
    const output = outputOf(event);
    if (!output) return;
    this.#record?.addOutput(output);
    this.onOutput(output);
  }

  // The steps of the run as they happen. An override of one must call it on `super`.

  protected startFile(_name?: string): void {
    this.#record = new FileRecord();
  }

  protected startSubtest({ name }: SubtestStartEvent): void {
    this.#record?.startSubtest(name);
  }

  protected addTest(
    result: ResultEvent,
    number: number,
    name: string | undefined = result.name,
  ): void {
    this.#record?.addTest(result, number, name, result.isFail || this.wantsTest(result));
  }

  protected endSubtest(result: ResultEvent, number: number | undefined): void {
    if (number === undefined) this.#record?.abandonSubtest(result);
    else this.#record?.endSubtest(result, (name) => this.addSubtestAsTest(result, number, name));
  }

  /** The subtest that is ending holds no tests, or has an outcome that they do not explain. */
  protected addSubtestAsTest(result: ResultEvent, number: number, name: string): void {
    RunFormatter.prototype.addTest.call(this, result, number, name);
  }

  protected override acceptFileOutcome(file: FileOutcome): void {
    this.#file = file;
    super.acceptFileOutcome(file);
  }

  protected endFile(report: FileReport): void {
    const record = this.#record ?? new FileRecord();
    this.#record = undefined;
    const file = record.finish(outcomeOf(report, this.#file));
    addCounts(this.#counts, file.counts);
    this.#fileCounts[file.outcome]++;

    this.beforeTests(file);
    for (const test of record.drain(file)) {
      this.onTest(test);
      for (const failure of test.failures) this.onFailure(failure, test);
    }
    this.onFile(file);
    this.streamer.flush?.();
  }

  protected override acceptRunOutcome(run: RunOutcome): void {
    this.#run = run;
    super.acceptRunOutcome(run);
  }

  protected endRun(report: RunReport): void {
    const [counts, fileCounts] = [this.#counts, this.#fileCounts];
    const problems = withKinds(report.problems, this.#run?.problems);
    if (!report.ok && fileCounts.failed === 0 && problems.length === 0)
      problems.push(unexplained('run'));
    this.onRun({ ...this.#run, ...report, problems, counts, fileCounts });
  }
}
