import {
  eventToJson,
  isEventOf,
  type ReadonlyHistory,
  ResultEvent,
  type TestEvent,
} from '@testwire/events';
import type { Hub } from './hub.js';
import type { Link } from './link.js';
import { program } from './originals.js';

/** A member's only formatter, at every level: it sends the stream to the parent. */
export class Forwarder {
  readonly wantsTrace: boolean;
  /** Events that the parent has already, or will post itself. */
  readonly known: WeakSet<TestEvent> = new WeakSet();
  readonly #link: Link;
  readonly #hub: Hub;

  constructor(link: Link, hub: Hub, wantsTrace: boolean) {
    this.#link = link;
    this.#hub = hub;
    this.wantsTrace = wantsTrace;
  }

  acceptEvent(event: TestEvent, { history }: { history: ReadonlyHistory }): void {
    // The parent starts each level itself, perhaps earlier, for another member's global event.
    if (this.known.has(event) || isEventOf(event, 'testStart')) return;
    if (isEventOf(event, 'subtestEnd') && event.result) this.known.add(event.result);
    if (history.isSubtest) this.#send(event, history);
    else this.#acceptAtTop(event, history);
  }

  /** The plan and the end of the top level are the member's own affair. */
  #acceptAtTop(event: TestEvent, history: ReadonlyHistory): void {
    if (isEventOf(event, 'testEnd')) {
      const unreported = history.problems.filter(
        ({ event }) => !event?.causesFail && !event?.terminate,
      );
      this.#link.send({ type: 'end', problems: unreported.map(({ message }) => message) });
    } else if (isEventOf(event, 'setPlan')) {
      const { skip, trace } = event;
      if (skip !== undefined)
        this.#send(new ResultEvent({ pass: true, name: program, skip, trace }), history);
    } else this.#send(event, history);
  }

  #send(event: TestEvent, { counter }: ReadonlyHistory): void {
    const isGlobal = (event.global || event.terminate !== undefined) && !event.setsPlan;
    const id = isGlobal ? this.#hub.idOf(event) : undefined;
    this.#link.send({ type: 'event', event: eventToJson(event, counter), id });
  }
}
