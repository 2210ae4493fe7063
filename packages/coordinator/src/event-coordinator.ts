import type { Coordinator, Handler } from '@testwire/event-handler';
import {
  assertTestEvent,
  messageOf,
  objectIdOf,
  type TestEvent,
  TestStartEvent,
} from '@testwire/events';
import type { FormatterClass } from '@testwire/formatter/base';
import { History } from '@testwire/history';
import { checkHandler, nameOf } from './check-handler.js';
import { defaultFormatterClass } from './default-formatter-class.js';

export interface CoordinatorOptions {
  earlyHandlers?: readonly Handler[] | undefined;
  history?: History | undefined;
  /** `defaultFormatters()` when left out; `[]` for no output. */
  formatters?: readonly Handler[] | undefined;
  lateHandlers?: readonly Handler[] | undefined;
}

/** What the handlers have thrown during one delivery, if anything. */
type Errors = unknown[] | undefined;

/** Hands each event of one level to its handlers, in order. */
export class EventCoordinator implements Coordinator {
  /** These run first, so their edits reach the history and the formatters. */
  earlyHandlers: Handler[];
  history: History;
  /** These run last, and see every edit. */
  lateHandlers: Handler[];
  /** Called after the late handlers. A `TestState` sets it, to act on `terminate` and `global`. */
  afterEvent: ((event: TestEvent) => void) | undefined;

  #formatters: Handler[] | undefined;
  /** The history for which a `testStart` has been posted. */
  #started: History | undefined;

  constructor({ earlyHandlers, history, formatters, lateHandlers }: CoordinatorOptions = {}) {
    this.history = checkHandler(history ?? new History(), 'A history');
    this.earlyHandlers = checked(earlyHandlers ?? [], 'An early handler');
    if (formatters) this.formatters = formatters;
    this.lateHandlers = checked(lateHandlers ?? [], 'A late handler');
  }

  get objectId(): string {
    return objectIdOf(this);
  }

  /** Built by `defaultFormatters()` on first use. */
  get formatters(): Handler[] {
    this.#formatters ??= this.defaultFormatters();
    return this.#formatters;
  }

  set formatters(formatters: readonly Handler[]) {
    this.#formatters = checked(formatters, 'A formatter');
  }

  /** In the order of delivery. */
  get allHandlers(): Handler[] {
    return [...this.earlyHandlers, this.history, ...this.formatters, ...this.lateHandlers];
  }

  /** Whether any handler asks for a trace on every event. */
  get wantsTrace(): boolean {
    return (
      anyWantsTrace(this.earlyHandlers) ||
      anyWantsTrace(this.formatters) ||
      anyWantsTrace(this.lateHandlers)
    );
  }

  defaultFormatterClass(): FormatterClass {
    return defaultFormatterClass();
  }

  defaultFormatters(): Handler[] {
    return [new (this.defaultFormatterClass())()];
  }

  addEarlyHandlers(...handlers: Handler[]): void {
    this.earlyHandlers.push(...checked(handlers, 'An early handler'));
  }

  addFormatters(...formatters: Handler[]): void {
    this.formatters.push(...checked(formatters, 'A formatter'));
  }

  addLateHandlers(...handlers: Handler[]): void {
    this.lateHandlers.push(...checked(handlers, 'A late handler'));
  }

  clearEarlyHandlers(): void {
    this.earlyHandlers = [];
  }

  clearFormatters(): void {
    this.formatters = [];
  }

  clearLateHandlers(): void {
    this.lateHandlers = [];
  }

  /**
   * Delivers `event`, after a `testStart` if it is the first. If a handler throws, the others
   * still get the event, the level fails, and the first error is then thrown here.
   */
  postEvent(event: TestEvent): void {
    assertTestEvent(event);
    const errors = this.#deliver(
      event,
      this.#started === this.history ? undefined : this.#start(event),
    );
    this.afterEvent?.(event);
    if (errors) throw errors[0];
  }

  #start({ eventType, trace }: TestEvent): Errors {
    this.#started = this.history;
    if (eventType === 'testStart' || this.history.testStart) return undefined;
    return this.#deliver(new TestStartEvent({ trace }), undefined);
  }

  // Each group is read when its turn comes, so an early handler can still replace a later one.
  #deliver(event: TestEvent, earlier: Errors): Errors {
    event.nested = this.history.subtestDepth;
    let errors = this.#handAll(event, this.earlyHandlers, earlier);
    errors = this.#hand(event, this.history, errors);
    errors = this.#handAll(event, this.formatters, errors);
    return this.#handAll(event, this.lateHandlers, errors);
  }

  // Until V8 has optimised it, `for…of` makes an iterator, and an object for each step.
  #handAll(event: TestEvent, handlers: Handler[], earlier: Errors): Errors {
    let errors = earlier;
    for (let at = 0; at < handlers.length; at++)
      errors = this.#hand(event, handlers[at] as Handler, errors);
    return errors;
  }

  #hand(event: TestEvent, handler: Handler, earlier: Errors): Errors {
    try {
      handler.acceptEvent(event, this);
      return earlier;
    } catch (error) {
      const culprit = `a handler (${nameOf(handler)}) threw on a ${event.eventType} event: `;
      if (handler !== this.history) this.history.bumpFail(culprit + messageOf(error), 'handler');
      else this.history.bumpFail(messageOf(error), event.setsPlan ? 'plan' : 'event');
      return [...(earlier ?? []), error];
    }
  }
}

function checked(handlers: readonly Handler[], role: string): Handler[] {
  const copy = [...handlers];
  for (let at = 0; at < copy.length; at++) checkHandler(copy[at] as Handler, role);
  return copy;
}

function anyWantsTrace(handlers: Handler[]): boolean {
  for (let at = 0; at < handlers.length; at++) if (handlers[at]?.wantsTrace) return true;
  return false;
}
