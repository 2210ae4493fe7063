import { ResultEvent, type SubtestStartEvent } from '@testwire/events';
import type { BaseScope } from '../scopes/base-scope.js';
import { NestedScope } from '../scopes/nested-scope.js';
import type { ReservedSubtest } from '../scopes/scope.js';
import { programTrace } from '../traces/capture-trace.js';
import type { OnError, QueueEntry } from './handler-queue.js';

/** A subtest's place in its parent's stream. It is small, since thousands may be waiting. */
export class Reservation implements ReservedSubtest, QueueEntry {
  isOpen = true;
  readonly #start: SubtestStartEvent;
  readonly #parent: BaseScope;
  #subtest: NestedScope | undefined;
  #result: ResultEvent | undefined;

  constructor(start: SubtestStartEvent, parent: BaseScope) {
    this.#start = start;
    this.#parent = parent;
    parent.queue.enqueue(this);
  }

  begin(onError: OnError): NestedScope {
    const subtest = new NestedScope(this.#start, this.#parent);
    // If the place has been given up, whatever the subtest posts comes too late.
    subtest.isOpen = this.isOpen;
    this.isOpen = false;
    if (subtest.isOpen) this.#subtest = subtest;
    try {
      this.#parent.advance();
    } catch (error) {
      onError(error);
    }
    return subtest;
  }

  replaceWith(result: ResultEvent): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.#result = result;
    this.#parent.countWhileWaiting(result.isPass);
    this.#parent.advance();
  }

  abandon(reason: string): void {
    this.#subtest?.abandon(reason);
    if (!this.isOpen) return;
    const { name, trace = programTrace() } = this.#start;
    this.replaceWith(
      new ResultEvent({ name, diagnostics: { message: `never ran: ${reason}` }, trace }),
    );
  }

  advance(onError: OnError): boolean {
    const { queue } = this.#parent;
    if (queue.isAborted) this.abandon('the run was ended');
    else if (this.#result) queue.deliver(this.#result, onError);
    else if (!this.#subtest?.takeTurn(onError)) return false;
    // This object is old by now, and would keep the subtest's young ones from being collected.
    this.#subtest = undefined;
    return true;
  }
}
