import type { EventCoordinator } from '@testwire/coordinator';
import {
  SetPlanEvent,
  type SubtestStartEvent,
  TestEndEvent,
  type TestEvent,
} from '@testwire/events';
import type { Delivery } from '../delivery/delivery.js';
import { HandlerQueue, type OnError } from '../delivery/handler-queue.js';
import type { Reservation } from '../delivery/reservation.js';
import { PendingWork } from './pending-work.js';
import type { Thrown } from './run-body.js';
import type { Scope, Work } from './scope.js';

/** What the top level and a subtest have in common. `Scope` explains the members. */
export abstract class BaseScope implements Scope {
  abstract readonly kind: Scope['kind'];
  abstract readonly name: string;
  abstract readonly top: BaseScope;
  abstract readonly isInTodo: boolean;
  /** Coordinators pushed by hand count as levels too. */
  abstract readonly depth: number;
  readonly parent: BaseScope | undefined;
  readonly queue: HandlerQueue;
  readonly delivery: Delivery;

  isOpen = true;
  terminatedBy: TestEvent | undefined;
  mayBeEmpty = false;
  endsWithProcess = false;
  /** The subtest inside whose block the handlers are in the middle of. */
  liveChild: BaseScope | undefined;
  onStop: (() => void) | undefined;
  #pending: PendingWork | undefined;
  /** Set on the top level while it is advancing. */
  #onError: OnError | undefined;

  constructor(delivery: Delivery, parent: BaseScope | undefined) {
    this.delivery = delivery;
    this.parent = parent;
    this.queue = new HandlerQueue(this, delivery);
  }

  abstract get ec(): EventCoordinator;
  abstract get wantsTrace(): boolean;
  abstract postEvent(event: TestEvent): void;
  abstract reserveSubtest(start: SubtestStartEvent): Reservation;
  abstract finish(): void;

  interject(event: TestEvent): void {
    if (this.liveChild) this.liveChild.interject(event);
    else if (this.queue.ec) this.queue.deliver(event);
    else this.postEvent(event);
  }

  run<T>(fn: () => T): T {
    return this.delivery.run(this, fn);
  }

  get isWaiting(): boolean {
    return this.#pending?.isWaiting ?? false;
  }

  waitFor(work: Work): void {
    this.#pending ??= new PendingWork();
    this.#pending.add(work);
  }

  settle(): Promise<void> | undefined {
    return this.#pending?.settle();
  }

  supplyPlan(): void {
    this.advance(() => this.inTurn((onError) => this.#deliverPlan(onError)));
  }

  cutShort(reason: string): void {
    this.advance(() => this.queue.abandonSubtests(reason));
  }

  /**
   * Makes `change`, then delivers whatever can go. The first error of a handler is thrown when all
   * that is done.
   */
  advance(change?: () => void): void {
    const { top } = this;
    if (top.#onError) {
      change?.();
      return;
    }
    let thrown: Thrown;
    const outer = this.delivery.enter(this);
    top.#onError = (error) => {
      thrown ??= { error };
    };
    try {
      change?.();
      drainOutwards(top, top.#onError);
    } finally {
      top.#onError = undefined;
      this.delivery.leave(outer);
    }
    if (thrown) throw thrown.error;
  }

  /** Tells a level that waits its turn how a subtest in it went, for the history that it can read. */
  countWhileWaiting(pass: boolean): void {
    if (!this.queue.ec) this.ec.history.bump(pass);
  }

  /** Queues the plan and the `testEnd`, each of which is left out if the level has its own. */
  protected queueEnding(): void {
    this.inTurn((onError) => {
      this.#deliverPlan(onError);
      if (!this.ec.history.testEnd) this.queue.deliver(new TestEndEvent(), onError);
    });
  }

  /** Takes `step` once all before it has been delivered. Call it as part of an `advance`. */
  protected inTurn(step: (onError: OnError) => void): void {
    const onError = this.top.#onError;
    if (onError && this.queue.isClear) step(onError);
    else this.queue.enqueueStep(step);
  }

  #deliverPlan(onError: OnError): void {
    const { plan, abort, testEnd, resultCount: count } = this.ec.history;
    if (plan || abort || testEnd || (count === 0 && !this.mayBeEmpty)) return;
    this.queue.deliver(new SetPlanEvent({ count, trace: this.ec.history.subtest?.trace }), onError);
  }
}

/** Starts at the innermost live level, since a call for each level would fill the stack. */
function drainOutwards(top: BaseScope, onError: OnError): void {
  let scope = top;
  while (scope.liveChild && !scope.queue.isAborted) scope = scope.liveChild;
  while (scope.queue.drain(onError) && scope !== top) scope = scope.parent as BaseScope;
}
