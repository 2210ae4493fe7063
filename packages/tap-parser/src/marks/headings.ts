import { Fact } from '@testwire/harness-fact';
import type { Bookkeeping } from './bookkeeping.js';
import { fieldsOf } from './event-fields.js';

/** Past either, the facts that wait for a decision are sent. */
const MOST_HELD = 1000;
const MOST_CHARACTERS = 1024 * 1024;
/** Of the comments in a row that are remembered, in case they turn out to be headings. */
const MOST_IN_A_ROW = 10;
const ZORA_BAIL = 'Unhandled error.';

/**
 * tape and zora name each test in a comment, and then list its assertions flat. Other streams may
 * open with a comment too, so from that comment on the facts wait here until the producer shows.
 */
export class Headings {
  /** Undefined until the stream has shown whether its comments are headings. */
  #areUsed: boolean | undefined;
  readonly #bookkeeping: Bookkeeping;
  readonly #send: (fact: Fact) => void;
  #held: Fact[] = [];
  #characters = 0;
  /** The latest comments in a row. */
  #row: Fact[] = [];
  #isRowOver = false;
  #hasPlan = false;

  constructor(bookkeeping: Bookkeeping, send: (fact: Fact) => void) {
    this.#bookkeeping = bookkeeping;
    this.#send = send;
  }

  get isUndecided(): boolean {
    return this.#areUsed === undefined;
  }

  get areRuledOut(): boolean {
    return this.#areUsed === false;
  }

  accept(fact: Fact): void {
    this.#see(fact);
    if (this.#areUsed !== undefined || this.#row.length === 0) {
      this.#send(fact);
      return;
    }
    this.#characters += fact.parsedFromString?.length ?? 0;
    if (this.#held.push(fact) > MOST_HELD || this.#characters > MOST_CHARACTERS) this.flush();
  }

  /** Says whether the test that comes next is written as tape or zora would. The first word counts. */
  decide(isTheirs: boolean | undefined): void {
    if (this.#areUsed !== undefined || isTheirs === undefined) return;
    this.#areUsed = isTheirs && this.#row.length > 0;
    if (this.#areUsed) {
      this.#bookkeeping.expect('tape');
      // Those that had to go unmarked are sent again, or the coming test would lack its name.
      const gone = this.#hasPlan ? [] : this.#row.filter((fact) => !this.#held.includes(fact));
      this.#held.unshift(...gone.map(copyOf));
      for (const fact of this.#held) this.#mark(fact);
    }
    this.flush();
  }

  flush(): void {
    this.#characters = 0;
    for (const fact of this.#held.splice(0)) this.#send(fact);
  }

  #see(fact: Fact): void {
    const { eventType, role, message, durationMs, reason } = fieldsOf(fact);
    // A producer that nests or times its tests names them too.
    if (eventType === 'subtestStart' || durationMs !== undefined) {
      this.flush();
      this.#areUsed = false;
    } else if (eventType === 'abort') this.decide(reason === ZORA_BAIL);
    else if (fact.incrementsCount || fact.setsPlan) {
      if (this.#row.length === 0 || (fact.setsPlan && !this.#isRowOver)) this.decide(false);
      this.#isRowOver = true;
      this.#hasPlan ||= fact.setsPlan !== undefined;
    } else if (eventType !== 'comment') return;
    else if (role) {
      if (this.#bookkeeping.producerOf(String(message)) === 'totals') this.decide(true);
    } else if (!this.#hasPlan) this.#addComment(fact);
  }

  #addComment(fact: Fact): void {
    if (this.#areUsed) {
      this.#mark(fact);
      return;
    }
    if (this.#isRowOver) this.#row = [];
    this.#isRowOver = false;
    if (this.#row.push(fact) > MOST_IN_A_ROW) this.#row.shift();
  }

  #mark(fact: Fact): void {
    const comment = fieldsOf(fact);
    if (comment.eventType !== 'comment' || !comment.message) return;
    comment.role ??= this.#bookkeeping.producerOf(String(comment.message))
      ? 'bookkeeping'
      : 'heading';
  }
}

function copyOf(comment: Fact): Fact {
  const { nested, inSubtest, lineNumber } = comment;
  const event = { eventType: 'comment', message: fieldsOf(comment).message };
  return new Fact({ event, summary: comment.summary, nested, inSubtest, lineNumber });
}
