import {
  isTestEvent,
  type ResultEvent,
  SubtestEndEvent,
  type SubtestStartEvent,
  type TestEvent,
} from '@testwire/events';
import { Fact, type FactFields, nestingRefusal } from '@testwire/harness-fact';
import { LimitError } from './limits.js';
import type { Bookkeeping } from './marks/bookkeeping.js';
import { Headings } from './marks/headings.js';
import { LateSubtest } from './tap/late-subtest.js';

/** A line of standard output. */
export interface Origin {
  readonly line: string | undefined;
  readonly lineNumber: number;
}

/** Makes facts of the current line, and sends them on as a well-nested stream. */
export class FactEmitter implements Origin {
  line: string | undefined;
  lineNumber = 0;
  /** When the current chunk arrived. */
  stamp: number | undefined;
  /** A stored run has one level more than its tests did: that of the files. */
  hasFiles = false;
  /** Every fact passes through it, in a stream that may have headings. */
  headings: Headings | undefined;
  /** While it is open, it takes every fact. */
  lateSubtest: LateSubtest | undefined;
  readonly #onFact: (fact: Fact) => void;
  readonly #ids: string[] = [];
  /** For each open subtest, its size together with those around it. */
  readonly #openSizes: number[] = [];
  #innermost: string | undefined;
  #subtests = 0;
  /** The open subtests down to this depth hold a failing test. */
  #failingDepth = 0;

  constructor(onFact: (fact: Fact) => void) {
    this.#onFact = onFact;
  }

  /** How many subtests are open. */
  get depth(): number {
    return this.#ids.length;
  }

  /** Whether a test has failed in the innermost subtest. */
  get holdsFailure(): boolean {
    return this.#failingDepth >= this.depth;
  }

  /** A document starts here that may be tape's or zora's. */
  watchForHeadings(bookkeeping: Bookkeeping): void {
    this.stopHeadings();
    this.headings = new Headings(bookkeeping, this.#onFact);
  }

  stopHeadings(): void {
    this.headings?.flush();
    this.headings = undefined;
  }

  /** The subtest that opens next is that of `parent`, which has been sent already. */
  expectLateSubtest(parent: ResultEvent): void {
    this.lateSubtest = new LateSubtest(parent, (fact) => this.#deliver(fact));
  }

  /** A fact of `origin`, not yet sent. */
  fact(fields: FactFields, origin: Origin = this): Fact {
    return locate(new Fact(fields, this.stamp), origin);
  }

  eventFact(event: TestEvent, origin: Origin = this): Fact {
    return locate(Fact.of(event, this.stamp), origin);
  }

  outputFact(text: string): Fact {
    const fact = locate(new Fact(undefined, this.stamp), this);
    fact.output = text;
    return fact;
  }

  /** Sends `fact` as part of the innermost open subtest. */
  send(fact: Fact): void {
    fact.nested = this.#ids.length;
    fact.inSubtest = this.#innermost;
    if (fact.causesFail && fact.incrementsCount) this.#failingDepth = fact.nested;
    if (!this.lateSubtest) this.#deliver(fact);
    else {
      this.lateSubtest.accept(fact);
      if (this.lateSubtest.isOver) this.lateSubtest = undefined;
    }
  }

  /** Fails the innermost level. */
  problem(parseError: string, origin: Origin = this): void {
    this.send(this.fact({ parseError, causesFail: true, diagnostics: true }, origin));
  }

  /** Fails the innermost level for what is wrong with its plan. */
  planProblem(parseError: string, origin: Origin = this): void {
    const fields = { parseError, causesFail: true, diagnostics: true, isPlanError: true };
    this.send(this.fact(fields, origin));
  }

  /** Fails the innermost level because the stream lacks an end. */
  unfinished(parseError: string): void {
    this.send(
      this.fact({ parseError, causesFail: true, diagnostics: true, problemKind: 'unfinished' }),
    );
  }

  /** Says why no line of the stream was understood. */
  hintAtNothing(): void {
    const hint = this.lineNumber === 0 ? 'the output is empty' : 'no line of the output is TAP';
    this.send(this.fact({ hint }));
  }

  /** `size` is how many characters stay in memory for as long as the subtest is open. */
  open(start: SubtestStartEvent | Fact, origin: Origin = this, size: number = sizeOf(start)): void {
    const openSize = (this.#openSizes.at(-1) ?? 0) + size;
    const refusal = nestingRefusal(this.depth + 1 - Number(this.hasFiles), openSize);
    if (refusal) throw new LimitError(refusal);
    this.#openSizes.push(openSize);
    this.send(isTestEvent(start) ? this.eventFact(start, origin) : start);
    this.#failingDepth = Math.min(this.#failingDepth, this.depth);
    this.#innermost = String(++this.#subtests);
    this.#ids.push(this.#innermost);
  }

  /** Closes the innermost subtest with its result, or as one that was never reported. */
  close(closing: Fact = this.eventFact(new SubtestEndEvent({ unreported: true }))): void {
    closing.isSubtest = this.#ids.pop();
    this.#openSizes.pop();
    this.#innermost = this.#ids.at(-1);
    this.send(closing);
  }

  closeTo(depth: number): void {
    while (this.depth > depth) this.close();
  }

  #deliver(fact: Fact): void {
    if (this.headings?.areRuledOut) this.headings = undefined;
    if (this.headings) this.headings.accept(fact);
    else this.#onFact(fact);
  }
}

function sizeOf(start: SubtestStartEvent | Fact): number {
  const { name, todo }: Partial<SubtestStartEvent> = Object(
    isTestEvent(start) ? start : start.event,
  );
  return (
    (typeof name === 'string' ? name.length : 0) + (typeof todo === 'string' ? todo.length : 0)
  );
}

function locate(fact: Fact, { line, lineNumber }: Origin): Fact {
  fact.lineNumber = lineNumber;
  fact.parsedFromString = line;
  if (line !== undefined) fact.parsedFromHandle = 'STDOUT';
  return fact;
}
