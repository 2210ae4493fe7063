import type { Fact } from '@testwire/harness-fact';
import { withoutPreamble } from '../diagnostics/from-notes.js';
import type { FactEmitter } from '../fact-emitter.js';
import { Bookkeeping } from '../marks/bookkeeping.js';
import { isEcho } from '../marks/echo.js';
import { fieldsOf } from '../marks/event-fields.js';

/** Marks the events of a stored run whose writer knew no marks, as they would be if read today. */
export class UnmarkedRun {
  readonly #out: FactEmitter;
  #bookkeeping = new Bookkeeping();

  constructor(out: FactEmitter) {
    this.#out = out;
  }

  /** Call it once the subtest of a file is open. */
  startFile(): void {
    this.#bookkeeping = new Bookkeeping();
    // A log has the plan last, so that a met plan cannot announce the totals.
    this.#bookkeeping.expect('totals');
    this.#out.watchForHeadings(this.#bookkeeping);
  }

  /** Call it before `fact` is sent. `closes` says that it closes a subtest. */
  mark(fact: Fact, closes: boolean): void {
    const event = fieldsOf(fact);
    if (event.eventType === 'comment' && this.#bookkeeping.producerOf(String(event.message))) {
      event.role ??= 'bookkeeping';
    }
    if (event.eventType !== 'result') return;

    const { diagnostics, number } = event;
    const { headings, depth, holdsFailure } = this.#out;
    // Only a result that was read from TAP has a number of its own.
    if (number === undefined || (closes && depth === 1)) headings?.decide(false);
    else if (diagnostics?.operator !== undefined) headings?.decide(true);
    if (typeof diagnostics?.message !== 'string') return;
    if (closes && holdsFailure && isEcho(diagnostics.message)) event.isEcho = true;
    if (number !== undefined) diagnostics.message = withoutPreamble(diagnostics.message);
  }
}
