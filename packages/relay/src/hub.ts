import { randomUUID } from 'node:crypto';
import { eventToJson, shared, type TestEvent } from '@testwire/events';
import { endWithProcess, TestState } from '@testwire/test-state';
import type { Message } from './link.js';
import { now } from './originals.js';

/** The parent of this thread or process, or one of its members. */
export interface Neighbour {
  send(message: Message): void;
  /** For a member: blocks until it has ended, or ends it by force at the deadline. */
  awaitEnd?(deadline: number): void;
}

/** How long members have to end themselves after a terminating event. */
const GRACE_MS = 2000;

/** This thread's or process's place in the tree of members. It passes global events on, once. */
export class Hub {
  readonly neighbours: Set<Neighbour> = new Set();
  /** One of the neighbours, if this is a member. */
  parent: Neighbour | undefined;
  /** The global events so far, for members that start later. An older copy's hub has none. */
  readonly past?: Message[] = [];
  readonly #ids = new WeakMap<TestEvent, string>();
  readonly #seen = new Set<string>();

  static get(): Hub {
    return shared('relay-hub.v1', () => new Hub(TestState.default()));
  }

  private constructor(state: TestState) {
    const announce = (event: TestEvent): void => {
      const message = { type: 'global', id: this.idOf(event), event: eventToJson(event) } as const;
      // A skip-all is for this program and its members, and leaves the parent running.
      this.spread(message, event.setsPlan && this.parent);
      if (event.terminate !== undefined) this.#endMembers(GRACE_MS);
    };
    // The state may come from an older copy.
    state.globalEvents?.forEach(announce);
    state.onGlobal(announce);
    endWithProcess(state.scope, { role: 'source', onExit: () => this.#endMembers(0) });
  }

  /** The id under which all members know a global event. */
  idOf(event: TestEvent, given?: string): string {
    const id = this.#ids.get(event) ?? given ?? randomUUID();
    this.#ids.set(event, id);
    return id;
  }

  /** Sends a global event to every neighbour but its source. Returns false if it is not new. */
  spread(message: Message & { type: 'global' }, source?: Neighbour): boolean {
    if (this.#seen.has(message.id)) return false;
    this.#seen.add(message.id);
    this.past?.push(message);
    for (const neighbour of this.neighbours) if (neighbour !== source) neighbour.send(message);
    return true;
  }

  #endMembers(graceMs: number): void {
    const deadline = now() + graceMs;
    for (const neighbour of this.neighbours) neighbour.awaitEnd?.(deadline);
  }
}
