import { type Coordinator, EventHandler } from '@testwire/event-handler';
import {
  type AbortEvent,
  isEventOf,
  type Problem,
  type ProblemKind,
  type ReadonlyHistory,
  type ResultEvent,
  type RunState,
  SetPlanEvent,
  type SubtestEndEvent,
  type SubtestStartEvent,
  type TestEndEvent,
  type TestEvent,
  type TestStartEvent,
  TestwireError,
} from '@testwire/events';
import { checkOrder } from './check-order.js';
import { planProblems } from './plan-problems.js';
import { TestNumbers } from './test-numbers.js';

export interface HistoryOptions {
  /** Keeps every event, for `events`, `results` and `consume`. Off by default. */
  storeEvents?: boolean | undefined;
  /** The event that opened this level, if it is a subtest. */
  subtest?: SubtestStartEvent | undefined;
}

/** Further problems still count as failures, but are not listed. */
const MOST_PROBLEMS = 100;

const currentPid = (): number | undefined =>
  (globalThis as { process?: { pid?: number } }).process?.pid;

/** Counts the events of one level and decides its verdict. `ReadonlyHistory` explains the members. */
export class History extends EventHandler implements ReadonlyHistory, RunState {
  readonly storeEvents: boolean;
  readonly subtest: SubtestStartEvent | undefined;

  eventCount = 0;
  resultCount = 0;
  passCount = 0;
  failCount = 0;
  literalPassCount = 0;
  literalFailCount = 0;
  todoCount = 0;
  skipCount = 0;
  counter = 0;

  lastEvent: TestEvent | undefined;
  lastResult: ResultEvent | undefined;
  firstFailure: TestEvent | undefined;
  plan: SetPlanEvent | undefined;
  testStart: TestStartEvent | undefined;
  testEnd: TestEndEvent | undefined;
  abort: AbortEvent | undefined;
  subtestStart: SubtestStartEvent | undefined;
  pidAtTestStart: number | undefined;

  readonly #events: TestEvent[] | undefined;
  #problems: Problem[] | undefined;
  readonly #numbers = new TestNumbers();

  constructor({ storeEvents = false, subtest }: HistoryOptions = {}) {
    super();
    this.storeEvents = storeEvents;
    this.subtest = subtest;
    if (storeEvents) this.#events = [];
  }

  /** Throws, and counts nothing, for a second start, end or plan, or an end before the start. */
  override acceptEvent(event: TestEvent, ec?: Coordinator): void {
    if (isEventOf(event, 'result')) this.#recordResult(event);
    else this.#recordOther(event);
    this.eventCount++;
    this.lastEvent = event;
    this.#events?.push(event);
    this.callUpdateState(event);
    // Only a subclass can have `handle…` methods.
    if (ec && this.constructor !== History) super.acceptEvent(event, ec);
  }

  override subtestHandler(start: SubtestStartEvent): History {
    const Class = this.constructor as typeof History;
    return new Class({ storeEvents: this.storeEvents, subtest: start });
  }

  /** Replays the events that `other` has stored. */
  consume(other: ReadonlyHistory): void {
    if (!other?.storeEvents) {
      throw new TestwireError(
        'EVENTS_NOT_STORED',
        'consume takes a History made with { storeEvents: true }.',
      );
    }
    for (const event of [...other.events]) this.acceptEvent(event);
  }

  bump(pass: boolean): void {
    this.#countTest(pass, !pass);
  }

  bumpFail(reason = 'a failure was counted without a test', kind: ProblemKind = 'other'): void {
    this.#countProblem(kind, reason);
  }

  get events(): readonly TestEvent[] {
    if (this.#events) return this.#events;
    throw new TestwireError(
      'EVENTS_NOT_STORED',
      'This History keeps only counts. Make it with { storeEvents: true } to read its events.',
    );
  }

  get results(): readonly ResultEvent[] {
    return this.events.filter((event) => isEventOf(event, 'result'));
  }

  get hasEvents(): boolean {
    return this.eventCount > 0;
  }

  get hasResults(): boolean {
    return this.resultCount > 0;
  }

  get count(): number {
    return this.resultCount;
  }

  get failed(): number {
    return this.failCount;
  }

  get isPassing(): boolean {
    return this.canSucceed;
  }

  get isSubtest(): boolean {
    return this.subtest !== undefined;
  }

  get subtestDepth(): number {
    return this.subtest?.depth ?? 0;
  }

  get isChildProcess(): boolean {
    return this.testStart !== undefined && this.pidAtTestStart !== currentPid();
  }

  get inTest(): boolean {
    return this.testStart !== undefined && !this.testEnd && !this.abort;
  }

  get doneTesting(): boolean {
    return this.testEnd !== undefined && !this.abort;
  }

  get testWasSuccessful(): boolean {
    return (
      this.doneTesting && this.failCount === 0 && planProblems(this, this.#numbers).length === 0
    );
  }

  get canSucceed(): boolean {
    if (this.testEnd || this.abort) return this.testWasSuccessful;
    return this.failCount === 0 && this.resultCount <= (this.plan?.count ?? Infinity);
  }

  get problems(): readonly Problem[] {
    const unmet = this.doneTesting ? planProblems(this, this.#numbers) : [];
    return [...(this.#problems ?? []), ...unmet.slice(0, MOST_PROBLEMS)];
  }

  /** A history that sees events which another one also counts overrides this to do nothing. */
  protected callUpdateState(event: TestEvent): void {
    event.updateState(this);
  }

  #recordResult(result: ResultEvent): void {
    this.lastResult = result;
    if (result.isTodo) this.todoCount++;
    if (result.isSkip) this.skipCount++;
    this.#countTest(result.pass, result.causesFail, result, result.number);
  }

  #recordOther(event: TestEvent): void {
    checkOrder(this, event);
    const { setsPlan, terminate } = event;
    if (isEventOf(event, 'testStart')) {
      this.testStart = event;
      this.pidAtTestStart = currentPid();
    } else if (isEventOf(event, 'testEnd')) this.testEnd = event;
    else if (isEventOf(event, 'subtestStart')) this.subtestStart = event;
    else if (isEventOf(event, 'subtestEnd')) this.#recordEnd(event);
    else if (isEventOf(event, 'abort')) this.abort = event;
    else if (isEventOf(event, 'setPlan')) this.plan = event;
    else if (setsPlan) {
      const [count, directive, reason = ''] = setsPlan;
      this.plan = new SetPlanEvent({
        count,
        skip: directive === 'SKIP' && reason,
        trace: event.trace,
      });
    }

    const fails = event.causesFail || Boolean(terminate);
    if (event.incrementsCount) this.#countTest(!fails, fails, event);
    else if (fails)
      this.#countProblem(event === this.abort ? 'bail' : 'event', event.summary, event);
  }

  /** A subtest that leaves neither a result nor an abort must still fail this level. */
  #recordEnd({ unreported, result, history, subtestStart: start }: SubtestEndEvent): void {
    if (!unreported || result || history?.abort) return;
    const label = start?.name ? `the subtest "${start.name}"` : 'a subtest';
    this.#countProblem('unfinished', `${label} never ended`);
  }

  #countTest(pass: boolean, fails: boolean, event?: TestEvent, number?: number): void {
    this.resultCount++;
    this.counter++;
    if (pass) this.literalPassCount++;
    else this.literalFailCount++;
    if (fails) this.#countFailure(event);
    else this.passCount++;

    const own = number ?? this.resultCount;
    if (!this.#numbers.use(own, event))
      this.#countProblem('plan', `test number ${own} is used again`, event);
  }

  #countProblem(kind: ProblemKind, message: string, event?: TestEvent): void {
    this.#countFailure(event);
    this.#problems ??= [];
    const isNew =
      this.#problems.length < MOST_PROBLEMS &&
      this.#problems.every((known) => known.message !== message);
    if (isNew) this.#problems.push({ kind, message, event });
  }

  #countFailure(event: TestEvent | undefined): void {
    this.failCount++;
    this.firstFailure ??= event;
  }
}
