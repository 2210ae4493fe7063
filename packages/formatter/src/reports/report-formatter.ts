import type { Coordinator } from '@testwire/event-handler';
import {
  type FileOutcome,
  fileOutcomeOf,
  isEventOf,
  type Problem,
  type ReadonlyHistory,
  ResultEvent,
  type RunDescription,
  runDescriptionOf,
  type SubtestEndEvent,
  type SubtestStartEvent,
  type TestEvent,
} from '@testwire/events';
import { Formatter, printable, realProcess } from '../base/index.js';
import { type FileReport, messagesOf, type RunReport, reportOf } from './file-report.js';
import type { RunOutcome } from './finished.js';

// Taken now, before a test can install fake timers.
const { uptime } = process;
const { now } = Date;

/**
 * A formatter that sees every run as files that hold tests: the files of `testwire run`, or the
 * one test program that it is loaded into. One instance spans all levels. It gets each test point
 * as it comes, which suits a format that mirrors their tree. Most reports extend `RunFormatter`.
 */
export abstract class ReportFormatter extends Formatter {
  /** Undefined until the first event that tells. */
  #hasFiles: boolean | undefined;
  #hasEnded = false;
  #depth = 0;
  /** A subtest that has ended, and whose result is still to come. */
  #ending: SubtestEndEvent | undefined;
  #resultsSeen = 0;
  #failuresSeen = 0;
  readonly #description: RunDescription = {};
  readonly #startedAt = uptime();
  readonly #runFailures: Problem[] = [];

  protected abstract startFile(name: string): void;
  /** The name may be empty, and the todo missing, until the subtest's result tells them. */
  protected abstract startSubtest(start: SubtestStartEvent): void;
  /** A result that closes no subtest, or an event of another type that counts as a test. */
  protected abstract addTest(result: ResultEvent, number: number): void;
  /**
   * A result that does not fail excuses every failure inside. A subtest that a bail-out cut short
   * gets a failing result and no number, since it is no test.
   */
  protected abstract endSubtest(result: ResultEvent, number: number | undefined): void;
  protected abstract endFile(file: FileReport): void;
  protected abstract endRun(run: RunReport): void;

  /** Gets all that is known of a file that has ended, and gives `endFile` its view of that. */
  protected acceptFileOutcome(file: FileOutcome): void {
    this.endFile(reportOf(file));
  }

  /** Does the same for the run and `endRun`. */
  protected acceptRunOutcome(run: RunOutcome): void {
    this.endRun({ ok: run.ok, problems: messagesOf(run), durationMs: run.durationMs });
  }

  override subtestHandler(): this {
    return this;
  }

  /** Events also reach the `handle…` methods, up to the end of the run. */
  override acceptEvent(event: TestEvent, ec: Coordinator): void {
    if (this.#hasEnded) this.#acceptLate(event);
    else this.#accept(event, ec);
  }

  #isBetweenFiles(): boolean {
    return this.#hasFiles === true && this.#depth === 0;
  }

  #accept(event: TestEvent, ec: Coordinator): void {
    const { history } = ec;
    if (this.#hasFiles === undefined) this.#begin(event);
    if (isEventOf(event, 'result')) this.#acceptResult(event, history);
    else if (isEventOf(event, 'subtestStart')) this.#start(event);
    else if (isEventOf(event, 'subtestEnd')) this.#acceptEnd(event);
    else if (isEventOf(event, 'testEnd') && this.#depth === 0) this.#finish(history);
    else this.#acceptOther(event, history);
    this.#resultsSeen = history.resultCount;
    this.#failuresSeen = history.failCount;
    super.acceptEvent(event, ec);
  }

  /** An exit listener can still assert, when the report has already given its verdict. */
  #acceptLate({ causesFail, incrementsCount, summary }: TestEvent): void {
    if (causesFail || incrementsCount)
      this.write('err', `The run fails: "${printable(summary)}" came after its end.\n`);
  }

  #begin(event: TestEvent): void {
    if (isEventOf(event, 'testStart')) return;
    this.#hasFiles = runDescriptionOf(event).files === true;
    if (!this.#hasFiles) this.startFile(programName());
  }

  #acceptResult(result: ResultEvent, history: ReadonlyHistory): void {
    const number = result.number ?? history.counter;
    if (this.#ending?.result === result) this.#end(this.#ending, result, number);
    else if (!this.#isBetweenFiles()) this.addTest(result, number);
    else if (result.isFail) this.#runFailures.push({ kind: 'other', message: result.summary });
  }

  #acceptOther(event: TestEvent, history: ReadonlyHistory): void {
    if (this.#isBetweenFiles()) {
      const told = Object.entries(runDescriptionOf(event)).filter(([, it]) => it !== undefined);
      Object.assign(this.#description, Object.fromEntries(told));
    }
    // The tests that the event counted, by `incrementsCount` or in its `updateState`.
    const pass = history.failCount === this.#failuresSeen;
    for (let number = this.#resultsSeen + 1; number <= history.resultCount; number++) {
      const { summary: name, trace } = event;
      this.#acceptResult(new ResultEvent({ name, pass, trace, number }), history);
    }
  }

  #start(start: SubtestStartEvent): void {
    if (this.#isBetweenFiles()) this.startFile(start.name);
    else this.startSubtest(start);
    this.#depth++;
  }

  #acceptEnd(end: SubtestEndEvent): void {
    if (end.result) this.#ending = end;
    else this.#end(end, new ResultEvent({ name: end.subtestStart?.name }), undefined);
  }

  #end(end: SubtestEndEvent, result: ResultEvent, number: number | undefined): void {
    this.#ending = undefined;
    this.#depth--;
    if (this.#isBetweenFiles()) {
      const name = end.subtestStart?.name || result.summary;
      this.acceptFileOutcome({ ...fileOutcomeOf(result, end.history), name });
    } else this.endSubtest(result, number);
  }

  #finish(history: ReadonlyHistory): void {
    this.#hasEnded = true;
    const ok = history.testWasSuccessful;
    const durationMs = this.#description.durationMs ?? (uptime() - this.#startedAt) * 1000;
    if (!this.#hasFiles) {
      const result = new ResultEvent({ pass: ok, skip: ok && history.plan?.skip, durationMs });
      const startedAt = Math.round(now() - durationMs);
      this.acceptFileOutcome({ ...fileOutcomeOf(result, history), name: programName(), startedAt });
    }
    // The problems of an older History have no kind.
    const counted = history.problems.map(({ kind = 'other', message }) => ({ kind, message }));
    const problems = this.#hasFiles ? [...this.#runFailures, ...counted] : [];
    this.acceptRunOutcome({
      ...this.#description,
      files: this.#hasFiles,
      ok,
      problems,
      durationMs,
    });
  }
}

function programName(): string {
  const { program, cwd, getBuiltinModule } = realProcess;
  return program ? getBuiltinModule('node:path').relative(cwd(), program) : '[eval]';
}
