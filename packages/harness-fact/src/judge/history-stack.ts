import {
  isEventOf,
  messageOf,
  type SubtestStartEvent,
  type TestEvent,
  TestStartEvent,
} from '@testwire/events';
import { closeSubtest, History } from '@testwire/history';

/** Where the events of a file go: a replaying `TestState`, or a `RunWriter`. */
export interface PostTarget {
  /** Of the innermost open level. */
  readonly history: History;
  /** A `subtestStart` opens a level, and a `subtestEnd` closes it. */
  postEvent(event: TestEvent): void;
}

/** A target that counts the events of each level, and tells nobody of them. */
export class HistoryStack implements PostTarget {
  history: History = new History();
  readonly #outer: History[] = [];

  postEvent(event: TestEvent): void {
    if (isEventOf(event, 'subtestStart')) {
      this.#outer.push(this.history);
      this.history.acceptEvent(event);
      this.history = new History({ subtest: event });
      this.history.acceptEvent(new TestStartEvent());
    } else if (isEventOf(event, 'subtestEnd')) {
      const inner = this.history;
      this.history = this.#outer.pop() as History;
      const report = closeSubtest(inner.subtest as SubtestStartEvent, event, inner);
      this.#count(event);
      if (report) this.#count(report);
    } else this.#count(event);
  }

  /** The `updateState` of a custom event may throw. */
  #count(event: TestEvent): void {
    try {
      this.history.acceptEvent(event);
    } catch (error) {
      this.history.bumpFail(messageOf(error), 'event');
    }
  }
}
