import { EventCoordinator } from '@testwire/coordinator';
import type { TestEvent } from '@testwire/events';
import { History } from '@testwire/history';

/** The history that counts comes later, and it alone calls `updateState`. */
export class ProvisionalHistory extends History {
  protected override callUpdateState(): void {}
}

/**
 * The coordinator of a subtest that is running but whose turn in the stream has not come. It keeps
 * a history for the subtest's own code to read, and passes every event on to be held.
 */
export class WaitingCoordinator extends EventCoordinator {
  readonly #hold: (event: TestEvent) => void;

  constructor(history: History, hold: (event: TestEvent) => void) {
    super({ history, formatters: [] });
    this.#hold = hold;
  }

  override postEvent(event: TestEvent): void {
    this.#hold(event);
    super.postEvent(event);
  }

  /** Moves the handlers that the subtest has added to the coordinator that takes over. */
  handOver(ec: EventCoordinator): void {
    ec.addEarlyHandlers(...this.earlyHandlers.splice(0));
    ec.addFormatters(...this.formatters.splice(0));
    ec.addLateHandlers(...this.lateHandlers.splice(0));
  }
}
