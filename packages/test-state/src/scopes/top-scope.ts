import type { EventCoordinator } from '@testwire/coordinator';
import type { SubtestStartEvent, TestEvent } from '@testwire/events';
import type { Delivery } from '../delivery/delivery.js';
import { Reservation } from '../delivery/reservation.js';
import { BaseScope } from './base-scope.js';

type Kind = 'run' | 'intercept' | 'pushed';

/** A level whose stream is part of no other, so that its turn has always come. */
export class TopScope extends BaseScope {
  readonly kind: Kind;
  readonly name = '';
  readonly top: BaseScope = this;
  readonly isInTodo = false;
  readonly depth: number;
  readonly #ec: EventCoordinator;

  constructor(kind: Kind, ec: EventCoordinator, delivery: Delivery, parent?: BaseScope) {
    super(delivery, parent);
    this.kind = kind;
    this.depth = kind === 'pushed' && parent ? parent.depth + 1 : 0;
    this.#ec = ec;
    this.queue.connect(ec);
  }

  get ec(): EventCoordinator {
    return this.#ec;
  }

  get wantsTrace(): boolean {
    return this.#ec.wantsTrace;
  }

  /** After the end, an event is still counted, and so spoils the plan. */
  postEvent(event: TestEvent): void {
    if (this.isOpen || !this.terminatedBy) this.queue.send(event);
  }

  reserveSubtest(start: SubtestStartEvent): Reservation {
    return new Reservation(start, this);
  }

  finish(): void {
    if (!this.isOpen) return;
    this.advance(() => {
      this.queue.abandonSubtests('the run ended');
      // An intercept returns only what was posted.
      if (this.kind !== 'intercept') this.queueEnding();
      this.inTurn(() => {
        this.isOpen = false;
      });
    });
  }
}
