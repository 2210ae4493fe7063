import {
  exitProblem,
  type FileOutcome,
  fileOutcomeOf,
  fileResult,
  formatTrace,
  isEventOf,
  messageOf,
  type Problem,
  type ResultEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  shorten,
  type TestEvent,
} from '@testwire/events';
import { type History, judgeLevel } from '@testwire/history';
import { eventOfFact } from '../event-of-fact.js';
import type { FactAttributes } from '../fact-attributes.js';
import { catchUp } from '../tally.js';
import { HistoryStack, type PostTarget } from './history-stack.js';
import { addSome, atLine, LevelRecord } from './level-record.js';

export interface FileJudgeOptions {
  /** The file is its open subtest from now until the end. Without one, nothing is posted. */
  target?: PostTarget | undefined;
  /** Whether a problem names its line of the stream. On by default. */
  lineNumbers?: boolean | undefined;
}

/** How far a file has come. A test is named as in `cart > adds`. */
export interface Whereabouts {
  openTest: string | undefined;
  lastTest: string | undefined;
  /** It has met its plan, or has said that no test is left to run. */
  isOver: boolean;
  /** What it has said keeps it from exiting. */
  keptAliveBy: string[] | undefined;
}

/** The target posts these itself, when a level opens and when it closes. */
const MARKERS = new Set(['testStart', 'testEnd', 'subtestEnd']);
const LONGEST_NAME = 1000;

/** Posts the facts of one file as a subtest, in flat memory, and tells how the file went. */
export class FileJudge {
  /** The subtest that was still open, or else the latest test, as in `cart > adds`. */
  lastTest: string | undefined;
  readonly #target: PostTarget;
  readonly #hasLines: boolean;
  readonly #outerLevels: LevelRecord[] = [];
  readonly #warnings: string[] = [];
  readonly #file: LevelRecord;
  #level: LevelRecord;
  #lastLine: number | undefined;
  #idle: { keptAliveBy: string[]; resultCount: number } | undefined;
  #stop: { reason: Problem; earlier: Problem[] } | undefined;

  constructor(file: string | SubtestStartEvent, options: FileJudgeOptions = {}) {
    this.#target = options.target ?? new HistoryStack();
    this.#hasLines = options.lineNumbers ?? true;
    this.#file = this.#open(
      typeof file === 'string' ? new SubtestStartEvent({ name: file }) : file,
    );
    this.#level = this.#file;
  }

  /** Of the file's own level. */
  get history(): History {
    return this.#file.history;
  }

  get whereabouts(): Whereabouts {
    const open = [...this.#outerLevels, this.#level].slice(1).map(({ name }) => name);
    const openTest = shorten(pathOf(...open), LONGEST_NAME) || undefined;
    const isIdle = this.#idle?.resultCount === this.history.resultCount;
    const keptAliveBy = isIdle ? this.#idle?.keptAliveBy : undefined;
    const isOver = open.length === 0 && (isIdle || this.#file.hasMetPlan);
    return { openTest, lastTest: this.lastTest, isOver, keptAliveBy };
  }

  /** Changes neither the fact nor its outcome, so another judge may be given it too. */
  accept(fact: FactAttributes): void {
    const line = this.#hasLines ? fact.lineNumber : undefined;
    const event = this.#eventOf(fact, line);
    this.#lastLine = line ?? this.#lastLine;
    if (fact.isSubtest !== undefined && this.#level !== this.#file) this.#close(event, fact, line);
    else if (isEventOf(event, 'result')) this.#addTest(event, fact, line);
    else if (isEventOf(event, 'subtestStart')) {
      this.#outerLevels.push(this.#level);
      this.#level = this.#open(event);
    } else if (event && !MARKERS.has(event.eventType)) this.#level.post(event, fact, line);
    else this.#acceptRemark(fact, line);
  }

  /**
   * Says why the program could not finish; call it before the parser's last facts. The reason is
   * listed in place of all that follows from it: the exit, the missed plan, the open subtests.
   */
  cutShort(reason: Problem): void {
    this.#file.hint = undefined;
    this.#stop = { reason, earlier: this.#file.problems(this.#lastLine) };
  }

  /** Closes the file. `known` is what its output cannot tell, such as its exit code and its time. */
  end(known: Partial<FileOutcome> = {}): FileOutcome {
    const { name, history, failures } = this.#file;
    // A hint only guesses at a cause, which the caller may know.
    if (known.problems?.length) this.#file.hint = undefined;
    const problems = [...this.#problemsOf(known), ...this.#conclude()];
    const { pass: ok, skip } = judgeLevel(history, { problems });
    const result = fileResult({
      flaky: ok && Boolean(known.attempts?.length),
      ...known,
      ...{ name, ok, skip, problems, failures, bail: history.abort?.reason },
      warnings: [...this.#warnings, ...(known.warnings ?? [])],
    });
    return this.#closeFile(result);
  }

  /** Closes the file with the result that a log has for it, unless its facts contradict that. */
  endWith(stored: ResultEvent): FileOutcome {
    const problems = this.#conclude();
    const { history } = this.#file;
    if (!stored.pass || judgeLevel(history, { reported: stored }).pass)
      return this.#closeFile(stored);
    const outcome = fileOutcomeOf(stored, history);
    return this.#closeFile(fileResult({ ...outcome, ok: false, skip: undefined, problems }));
  }

  #closeFile(result: ResultEvent): FileOutcome {
    this.#target.postEvent(new SubtestEndEvent({ result }));
    return fileOutcomeOf(result, this.#file.history);
  }

  #problemsOf({ problems = [], exit, signal }: Partial<FileOutcome>): Problem[] {
    if (!this.#stop) return [...problems, ...exitProblem({ exit, signal })];
    const { reason } = this.#stop;
    if (exit === undefined && !signal) return [reason, ...problems];
    const { lastTest } = this;
    const seen =
      lastTest === undefined ? 'no test was seen' : `the last test seen was "${lastTest}"`;
    return [{ ...reason, message: `${reason.message}; ${seen}` }, ...problems];
  }

  #conclude(): Problem[] {
    const file = this.#file;
    // A parser closes what it has opened, but facts may come from anywhere.
    while (this.#level !== file) this.#close(undefined, undefined, this.#lastLine);
    file.end();
    const problems = [...(this.#stop?.earlier ?? file.problems(this.#lastLine)), ...file.inherited];
    const isExplained = this.#stop || problems.length + file.failures.length > 0;
    if (isExplained || file.history.testWasSuccessful) return problems;
    return [{ kind: 'event', message: 'a test that has no event of its own failed' }];
  }

  #eventOf(fact: FactAttributes, line: number | undefined): TestEvent | undefined {
    try {
      return eventOfFact(fact);
    } catch (error) {
      this.#level.fail('parse', `not a valid event: ${messageOf(error)}`, line);
      return undefined;
    }
  }

  /** A fact without an event says something about the stream itself. */
  #acceptRemark(fact: FactAttributes, line: number | undefined): void {
    const level = this.#level;
    const { tally, hint, parseError, problemKind = fact.isPlanError ? 'plan' : 'parse' } = fact;
    if (tally) catchUp(level.history, tally);
    if (hint) level.hint = hint;
    const { keptAliveBy } = fact;
    if (keptAliveBy) this.#idle = { keptAliveBy, resultCount: this.history.resultCount };
    if (fact.causesFail) level.fail(problemKind, parseError ?? fact.summary, line);
    else if (parseError) addSome(this.#warnings, [atLine(line, parseError)]);
  }

  #addTest(result: ResultEvent, fact: FactAttributes, line: number | undefined): void {
    this.#level.post(result, fact, line);
    const { name, isFail } = result;
    const { history, failures } = this.#level;
    this.lastTest = name === undefined ? `test ${history.counter}` : shorten(name, LONGEST_NAME);
    if (!isFail) return;
    const place = name === undefined && result.trace?.line && ` (${formatTrace(result.trace)})`;
    addSome(failures, [this.lastTest + (place || '')]);
  }

  #open(start: SubtestStartEvent): LevelRecord {
    // The depth that it had where it was written need not be the one that it has here.
    start.depth = undefined;
    this.#target.postEvent(start);
    return new LevelRecord(start.name, this.#target);
  }

  #close(event: TestEvent | undefined, fact: FactAttributes | undefined, line?: number): void {
    const inner = this.#level;
    const outer = this.#outerLevels.pop() ?? this.#file;
    this.#level = outer;
    inner.end();
    const reported = isEventOf(event, 'result') ? event : undefined;
    const name = shorten(reported?.name || inner.name, LONGEST_NAME);
    const hasTests = inner.history.hasResults || inner.history.subtestStart !== undefined;
    this.lastTest = pathOf(name, !reported && hasTests ? this.lastTest : undefined) || undefined;

    const result = reported && this.#explained(reported, name, inner, line);
    const { failCount } = outer.history;
    this.#target.postEvent(new SubtestEndEvent({ result, unreported: !result }));
    if (result && fact) outer.note(result, fact, line, failCount);
    else outer.locateEnd(inner, line);
    if (result?.isPass) return;
    const failures = inner.failures.map((failure) => pathOf(name, failure));
    if (result && failures.length === 0) failures.push(shorten(result.summary, LONGEST_NAME));
    addSome(outer.failures, failures);
    addSome(outer.inherited, inner.inherited);
  }

  /** The closing result of a subtest; if that has failed, a copy that says why. */
  #explained(reported: ResultEvent, name: string, inner: LevelRecord, line?: number): ResultEvent {
    if (reported.isSkip || inner.history.testWasSuccessful) return reported;
    const problems = inner.problems(line).map(({ message }) => message);
    if (reported.pass && !reported.isTodo && !inner.history.abort) {
      const reason = problems[0] ? `it failed (${problems[0]})` : 'a test inside it failed';
      const message = `${name ? `"${name}"` : 'a subtest'} is reported as ok, but ${reason}`;
      addSome(this.#level.inherited, [{ kind: 'parse', message: atLine(line, message) }]);
    } else if (!reported.pass && problems.length === 0) return reported;

    const copy: ResultEvent = Object.create(Object.getPrototypeOf(reported));
    Object.assign(copy, reported, { pass: judgeLevel(inner.history, { reported }).pass });
    if (problems.length > 0) copy.diagnostics = { problems, ...reported.diagnostics };
    return copy;
  }
}

function pathOf(...names: (string | undefined)[]): string {
  return names.filter(Boolean).join(' > ');
}
