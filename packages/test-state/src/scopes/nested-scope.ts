import type { EventCoordinator } from '@testwire/coordinator';
import {
  assertTestEvent,
  ResultEvent,
  SubtestEndEvent,
  type SubtestStartEvent,
  type TestEvent,
  TestwireError,
} from '@testwire/events';
import { closeSubtest } from '@testwire/history';
import type { OnError } from '../delivery/handler-queue.js';
import { Reservation } from '../delivery/reservation.js';
import { subtestCoordinator } from '../delivery/subtest-coordinator.js';
import { ProvisionalHistory, WaitingCoordinator } from '../delivery/waiting-coordinator.js';
import { uptime } from '../process/originals.js';
import { completeResult } from '../subtest-result.js';
import { programTrace } from '../traces/capture-trace.js';
import { BaseScope } from './base-scope.js';
import { lateEvent } from './late-event.js';
import type { SubtestScope } from './scope.js';

/** Cutting levels short recurses through them, and a stack overflow would leave that half done. */
const DEEPEST = 1500;

/** A subtest that has begun. It fills its place in the parent's stream as one block. */
export class NestedScope extends BaseScope implements SubtestScope {
  readonly kind = 'subtest';
  declare readonly parent: BaseScope;
  readonly top: BaseScope;
  readonly #start: SubtestStartEvent;
  readonly depth: number;
  readonly #parentWantsTrace: boolean;
  readonly #beganAt: number | undefined;
  #durationMs: number | undefined;
  #end: SubtestEndEvent | undefined;
  #waitingEc: WaitingCoordinator | undefined;

  constructor(start: SubtestStartEvent, parent: BaseScope) {
    super(parent.delivery, parent);
    const { isReplay } = parent.delivery;
    this.top = parent.top;
    this.depth = parent.depth + 1;
    this.#start = start;
    this.#parentWantsTrace = !isReplay && parent.wantsTrace;
    this.#beganAt = isReplay ? undefined : uptime();
    start.depth ??= this.depth;
  }

  get name(): string {
    return this.#start.name;
  }

  get isInTodo(): boolean {
    return this.#start.todo !== undefined || this.parent.isInTodo;
  }

  get ec(): EventCoordinator {
    if (this.queue.ec) return this.queue.ec;
    const { storeEvents } = this.top.ec.history;
    this.#waitingEc ??= new WaitingCoordinator(
      new ProvisionalHistory({ storeEvents, subtest: this.#start }),
      (event) => {
        assertTestEvent(event);
        if (this.isOpen) this.queue.send(event);
        else this.postEvent(event);
      },
    );
    return this.#waitingEc;
  }

  get wantsTrace(): boolean {
    // A waiting level that has no coordinator yet has no handlers, and is spared making one.
    const ec = this.queue.ec ?? this.#waitingEc;
    return this.#parentWantsTrace || !this.isOpen || (ec?.wantsTrace ?? false);
  }

  postEvent(event: TestEvent): void {
    if (!this.isOpen && !this.queue.isDelivering) this.#postLate(lateEvent(event, this.name));
    else if (this.queue.ec) this.queue.send(event);
    else this.ec.postEvent(event);
  }

  reserveSubtest(start: SubtestStartEvent): Reservation {
    if (this.depth >= DEEPEST && !this.delivery.isReplay) {
      throw new TestwireError('TOO_DEEP', `Cannot nest "${start.name}" over ${DEEPEST} deep.`);
    }
    if (this.isOpen) return new Reservation(start, this);
    this.postEvent(start);
    return this.#openAncestor().reserveSubtest(start);
  }

  close(end: SubtestEndEvent): void {
    this.#endWith(end);
  }

  finish(): void {
    this.#endWith(new SubtestEndEvent(), () => this.queueEnding());
  }

  abandon(reason: string): void {
    if (!this.isOpen) return;
    const trace = this.#start.trace ?? programTrace();
    const failure = new ResultEvent({
      name: `did not finish: ${reason}`,
      trace,
      isTestError: true,
    });
    this.queue.abandonSubtests(reason);
    this.inTurn((onError) => this.queue.deliver(failure, onError));
    this.finish();
    this.onStop?.();
  }

  /** A late failure may be that of any test, so no todo around this one excuses it. */
  #postLate(event: TestEvent): void {
    let scope = this.#openAncestor();
    while (event.causesFail && scope.isInTodo && scope instanceof NestedScope)
      scope = scope.#openAncestor();
    scope.postEvent(event);
  }

  #openAncestor(): BaseScope {
    let scope = this.parent;
    while (!scope.isOpen && scope instanceof NestedScope) scope = scope.parent;
    return scope;
  }

  #endWith(end: SubtestEndEvent, beforeEnd?: () => void): void {
    if (!this.isOpen) return;
    if (this.#beganAt !== undefined) {
      this.#durationMs = Math.round((uptime() - this.#beganAt) * 1e6) / 1e3;
    }
    this.advance(() => {
      if (!this.queue.isClear) this.queue.abandonSubtests(`"${this.name}" ended`);
      beforeEnd?.();
      this.isOpen = false;
      this.#end = end;
      this.parent.countWhileWaiting(this.#start.todo !== undefined || this.ec.history.canSucceed);
    });
  }

  /** Delivers as much of the block as there is. Returns whether that was all of it. */
  takeTurn(onError: OnError): boolean {
    const outer = this.parent.queue;
    const ec = this.queue.ec ?? this.#connect(onError);
    const isDrained = this.queue.drain(onError);
    this.#waitingEc?.handOver(ec);
    this.#waitingEc = undefined;
    if (!isDrained || !this.#end) return false;

    this.parent.liveChild = undefined;
    const report = closeSubtest(this.#start, this.#end, ec.history);
    if (this.#end.result) completeResult(this.#end.result, this.#end, this.#durationMs);
    if (report?.causesFail && !this.delivery.isReplay) report.trace ??= programTrace();
    outer.deliver(this.#end, onError);
    if (report) outer.deliver(report, onError);
    return true;
  }

  #connect(onError: OnError): EventCoordinator {
    const outer = this.parent.queue;
    outer.deliver(this.#start, onError);
    const ec = subtestCoordinator(this.parent.ec, this.#start, (error) => {
      outer.failDespiteTodo(error);
      onError(error);
    });
    this.queue.connect(ec);
    this.parent.liveChild = this;
    return ec;
  }
}
