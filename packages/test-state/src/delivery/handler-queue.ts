import type { EventCoordinator } from '@testwire/coordinator';
import { type Diagnostics, isEventOf, messageOf, snapshot, type TestEvent } from '@testwire/events';
import type { BaseScope } from '../scopes/base-scope.js';
import { Backlog } from './backlog.js';
import type { Delivery } from './delivery.js';

/** Takes a handler's error, so that the stream can be completed before it is thrown. */
export type OnError = (error: unknown) => void;

/** Something that waits its turn in a level's stream. */
export interface QueueEntry {
  /** Delivers as much as it can. Returns false if what follows must go on waiting. */
  advance(onError: OnError): boolean;
  /** For a subtest: ends it as a failure, if it has not ended. */
  abandon?(reason: string): void;
}

/** The way from one level to its handlers. What cannot go yet waits here, in order. */
export class HandlerQueue {
  /** Undefined until the level's own turn has come. */
  ec: EventCoordinator | undefined;
  /** Whether one of the level's handlers is running. What it posts goes ahead of all that waits. */
  isDelivering = false;
  readonly #scope: BaseScope;
  readonly #delivery: Delivery;
  readonly #backlog = new Backlog<QueueEntry>();

  constructor(scope: BaseScope, delivery: Delivery) {
    this.#scope = scope;
    this.#delivery = delivery;
  }

  connect(ec: EventCoordinator): void {
    this.ec = ec;
    ec.afterEvent = (event) => this.#delivery.applyTerminateAndGlobal(this.#scope, event);
  }

  /** Whether the level's turn has come, and nothing waits. */
  get isClear(): boolean {
    return this.ec !== undefined && this.#backlog.isEmpty;
  }

  /** Delivers `event` now if nothing is ahead of it, and else when its turn comes. */
  send(event: TestEvent): void {
    if (this.isDelivering || this.isClear) this.deliver(event);
    else this.#hold(event);
  }

  enqueue(turn: QueueEntry): void {
    this.#backlog.push(turn);
  }

  enqueueStep(step: (onError: OnError) => void): void {
    this.enqueue({
      advance: (onError) => {
        step(onError);
        return true;
      },
    });
  }

  abandonSubtests(reason: string): void {
    if (!this.#backlog.isEmpty) for (const turn of this.#backlog.toArray()) turn.abandon?.(reason);
  }

  /** Delivers what waits, as far as possible. Returns whether that was all of it. */
  drain(onError: OnError): boolean {
    for (let turn = this.#backlog.first; turn; turn = this.#backlog.first) {
      if (!turn.advance(onError)) return false;
      this.#backlog.shift();
    }
    return true;
  }

  /** Whether the level has bailed out or been terminated, after which what waits is dropped. */
  get isAborted(): boolean {
    if (this.#scope.terminatedBy && this.#scope === this.#scope.top && !this.#scope.isOpen)
      return true;
    return this.ec?.history.abort !== undefined && !this.#delivery.isReplay;
  }

  deliver(event: TestEvent, onError?: OnError): void {
    const { isDelivering } = this;
    const outer = this.#delivery.enter(this.#scope);
    this.isDelivering = true;
    try {
      this.ec?.postEvent(event);
    } catch (error) {
      this.failDespiteTodo(error);
      if (!onError) throw error;
      onError(error);
    } finally {
      this.isDelivering = isDelivering;
      this.#delivery.leave(outer);
    }
  }

  /** A todo excuses its tests, but not a handler that throws. */
  failDespiteTodo(error: unknown): void {
    if (!this.#scope.isInTodo) return;
    this.#scope.top.ec.history.bumpFail(
      `a handler threw in "${this.#scope.name}": ${messageOf(error)}`,
      'handler',
    );
  }

  #hold(event: TestEvent): void {
    // The test goes on, and may change the values that it compared.
    if (isEventOf(event, 'result') && !event.pass && event.diagnostics) {
      event.diagnostics = snapshot(event.diagnostics) as Diagnostics;
    }
    this.enqueueStep(() => {
      // The poster has moved on. A handler's error stays in the history, as a failure.
      if (!this.isAborted) this.deliver(event, () => {});
    });
    this.#delivery.applyTerminateAndGlobal(this.#scope, event);
  }
}
