import type { AsyncLocalStorage } from 'node:async_hooks';
import { shared, type TestEvent } from '@testwire/events';
import type { BaseScope } from '../scopes/base-scope.js';
import { scopeEndedBy, terminate } from './terminate.js';

/**
 * Where the code of one async scope posts to, in one state. Were it a literal, V8 would learn from
 * the frames of groups to make all frames old, and each would keep its test from being collected.
 */
class Frame {
  declare readonly delivery: Delivery;
  declare scope: BaseScope;
  declare readonly outer: Frame | undefined;

  constructor(delivery: Delivery, scope: BaseScope, outer?: Frame) {
    this.delivery = delivery;
    this.scope = scope;
    this.outer = outer;
  }
}

const frames = shared(
  'async-scope.v1',
  (): AsyncLocalStorage<Frame> =>
    new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)(),
);

/**
 * What the scopes of one state share: which is current, and what must wait for the handlers. Another
 * copy's `intercept` adds scopes of its own to it, so its members and theirs must keep their names.
 */
export class Delivery {
  /** The events happened elsewhere: they get no trace, and `terminate` ends nothing. */
  readonly isReplay: boolean;
  /** The global events of the run so far. */
  readonly globalEvents: Set<TestEvent> = new Set();
  /** Called once, after the next event at the top level of the run. */
  onRunEvent: ((run: BaseScope) => void) | undefined;
  /** For code outside every async scope. */
  readonly #base: Frame;
  /** While handlers run, their level is the current one, whoever's scope set them off. */
  #handling: BaseScope | undefined;
  #termination: [BaseScope, TestEvent] | undefined;
  #globalListeners: ((event: TestEvent) => void)[] | undefined;

  constructor(isReplay: boolean, createTop: (delivery: Delivery) => BaseScope) {
    this.isReplay = isReplay;
    this.#base = new Frame(this, createTop(this));
  }

  get scope(): BaseScope {
    return this.#handling ?? this.#frame().scope;
  }

  set scope(scope: BaseScope) {
    if (this.#handling) this.#handling = scope;
    else this.#frame().scope = scope;
  }

  /** Calls `fn` in a new async scope whose current level is `scope`. */
  run<T>(scope: BaseScope, fn: () => T): T {
    const outer = this.#handling;
    this.#handling = undefined;
    try {
      return frames.run(new Frame(this, scope, frames.getStore()), fn);
    } finally {
      this.#handling = outer;
    }
  }

  /** Says that handlers of `scope` are about to run. Pass what it returns to `leave`. */
  enter(scope: BaseScope): BaseScope | undefined {
    const outer = this.#handling;
    this.#handling = scope;
    return outer;
  }

  leave(outer: BaseScope | undefined): void {
    this.#handling = outer;
    if (this.#termination && !outer) this.#terminate();
  }

  /** Acts on `terminate` and `global`, which cannot wait for the event's turn in the stream. */
  applyTerminateAndGlobal(scope: BaseScope, event: TestEvent): void {
    const { onRunEvent } = this;
    if (onRunEvent && scope.kind === 'run') {
      this.onRunEvent = undefined;
      onRunEvent(scope);
    }
    if (event.terminate !== undefined) this.#requestTermination(scope, event);
    else if (event.global && (this.#globalListeners || !this.isReplay) && scope.top.kind === 'run')
      this.#announce(event);
  }

  /** @deprecated The name by which the `intercept` of an older copy calls the method above. */
  honour(scope: BaseScope, event: TestEvent): void {
    this.applyTerminateAndGlobal(scope, event);
  }

  onGlobal(listener: (event: TestEvent) => void): void {
    this.#globalListeners ??= [];
    this.#globalListeners.push(listener);
  }

  #announce(event: TestEvent): void {
    if (this.globalEvents.has(event)) return;
    this.globalEvents.add(event);
    for (const listener of this.#globalListeners ?? []) listener(event);
  }

  /** Terminates once no handler is running, so that all see the event that led to it. */
  #requestTermination(scope: BaseScope, event: TestEvent): void {
    const target = scopeEndedBy(scope, event);
    if (this.isReplay || target.terminatedBy) return;
    target.terminatedBy = event;
    // What ends the whole run goes before a skip-all.
    if (!this.#termination || target.kind !== 'subtest') this.#termination = [scope, event];
    if (!this.#handling) this.#terminate();
  }

  #terminate(): void {
    const termination = this.#termination;
    this.#termination = undefined;
    if (!termination) return;
    if (scopeEndedBy(...termination).kind === 'run') this.#announce(termination[1]);
    terminate(...termination);
  }

  #frame(): Frame {
    let frame = frames.getStore();
    while (frame && frame.delivery !== this) frame = frame.outer;
    return frame ?? this.#base;
  }
}
