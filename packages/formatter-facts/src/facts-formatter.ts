import type { Coordinator } from '@testwire/event-handler';
import {
  isEventOf,
  type ReadonlyHistory,
  runDescriptionOf,
  SubtestEndEvent,
  type TestEvent,
} from '@testwire/events';
import { Formatter, type FormatterOptions } from '@testwire/formatter/base';
import {
  FACT_PREFIX,
  FACTS_VERSION,
  Fact,
  LeanLines,
  type LogMark,
  tallyOf,
} from '@testwire/harness-fact';

export interface FactsFormatterOptions extends FormatterOptions {
  /** Writes common events as lean lines. Only for a harness that has offered to read them. */
  lean?: boolean | undefined;
}

interface WrittenLevel {
  id: string | undefined;
  /** The tests and the failures that a reader will have counted. */
  tests: number;
  failures: number;
}

const LONGEST_SUMMARY = 10_000;

const levelOf = (id?: string): WrittenLevel => ({ id, tests: 0, failures: 0 });

/** Writes a run as `T2_EVENT` lines, for a harness or a stored log. One instance spans all levels. */
export class FactsFormatter extends Formatter {
  readonly #lean: LeanLines | undefined;
  #level = levelOf();
  readonly #outerLevels: WrittenLevel[] = [];
  #subtests = 0;
  #hasBegun = false;
  /** A subtest that has ended. Its result is written in its place, once handlers have edited it. */
  #ending: SubtestEndEvent | undefined;
  /** The result or the abort that is still to come, and that a reader has already been told. */
  #told: TestEvent | undefined;

  constructor(options: FactsFormatterOptions = {}) {
    super(options);
    this.#lean = options.lean ? new LeanLines() : undefined;
  }

  override subtestHandler(): this {
    return this;
  }

  override handleEvent(event: TestEvent, { history }: Coordinator): void {
    // A reader's own coordinators post these again.
    if (isEventOf(event, 'testStart')) return;
    if (!this.#hasBegun) this.#begin(event);
    if (this.#ending) this.#close(this.#ending, history);

    if (event === this.#told) this.#told = undefined;
    else if (isEventOf(event, 'subtestStart')) this.#open(event, history);
    else if (isEventOf(event, 'subtestEnd')) this.#end(event, history);
    else if (isEventOf(event, 'testEnd')) this.#endLevel(event, history);
    else {
      this.#writeEvent(event, history);
      this.#settle(history);
    }
  }

  #begin(first: TestEvent): void {
    this.#hasBegun = true;
    const { files, shard } = runDescriptionOf(first);
    const log: LogMark = { version: FACTS_VERSION, lean: this.#lean?.key };
    if (files) Object.assign(log, { files, marked: true, shard });
    this.write('out', 'T2_FORMATTER: EventStream\n');
    this.#write(new Fact({ summary: 'Start of the log', hide: true, log }));
  }

  #open(start: TestEvent, history: ReadonlyHistory): void {
    this.#settle(history);
    this.#writeEvent(start, history);
    this.#outerLevels.push(this.#level);
    this.#level = levelOf(String(++this.#subtests));
  }

  #end(end: SubtestEndEvent, history: ReadonlyHistory): void {
    if (end.history) this.#settle(end.history);
    if (end.result) this.#ending = end;
    else this.#close(end, history);
  }

  #close(end: SubtestEndEvent, history: ReadonlyHistory): void {
    const { id } = this.#level;
    this.#ending = undefined;
    this.#level = this.#outerLevels.pop() ?? this.#level;
    this.#told = end.result ?? end.history?.abort;
    this.#writeEvent(end.result ?? new SubtestEndEvent({ unreported: true }), history, id);
  }

  #endLevel(end: TestEvent, history: ReadonlyHistory): void {
    this.#settle(history);
    // The fact that closes a subtest marks its end too.
    if (this.#outerLevels.length > 0) return;
    this.#writeEvent(end, history);
    this.#write(new Fact({ summary: 'End of the log', hide: true, log: { end: true } }));
  }

  /** Writes the level's counts if they hold more than its events do. */
  #settle(history: ReadonlyHistory): void {
    const level = this.#level;
    if (history.resultCount <= level.tests && history.failCount <= level.failures) return;
    level.tests = history.resultCount;
    level.failures = history.failCount;
    this.#write(new Fact({ summary: 'Counts so far', hide: true, tally: tallyOf(history) }));
  }

  #writeEvent(event: TestEvent, history: ReadonlyHistory, isSubtest?: string): void {
    const line = this.#lean?.lineFor(event, this.#outerLevels.length, isSubtest !== undefined);
    if (line === undefined) this.#writeFactOf(event, history, isSubtest);
    else {
      if (event.incrementsCount) this.#level.tests++;
      this.write('out', `${line}\n`);
    }
  }

  #writeFactOf(event: TestEvent, { counter }: ReadonlyHistory, isSubtest?: string): void {
    const number = (isEventOf(event, 'result') ? event.number : undefined) ?? counter;
    const fact = Fact.fromEvent(event, { number, isSubtest });
    // The event has its whole text, and a line must stay within what a reader takes.
    fact.summary = String(fact.summary).slice(0, LONGEST_SUMMARY);
    if (fact.incrementsCount) this.#level.tests++;
    if (fact.causesFail || fact.terminate) this.#level.failures++;
    this.#write(fact);
  }

  #write(fact: Fact): void {
    fact.nested = this.#outerLevels.length;
    fact.inSubtest = this.#level.id;
    this.write('out', `${FACT_PREFIX} ${fact.toJson()}\n`);
  }
}
