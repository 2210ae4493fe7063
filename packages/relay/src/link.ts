import type { EventJson } from '@testwire/events';

export type Message =
  /** A member is ready to receive. */
  | { type: 'hello' }
  /** The answer to that, after the global events so far. */
  | { type: 'welcome' }
  /** The next event of a member's stream. `id` is set if it also travels as a global one. */
  | { type: 'event'; event: EventJson; id?: string | undefined }
  /** An event for every member, sent as soon as it is posted. */
  | { type: 'global'; event: EventJson; id: string }
  /** A member's run has ended, with these problems beyond the failures it has sent. */
  | { type: 'end'; problems: string[] };

/** What a member is told when it starts. */
export interface Invitation {
  /** The name of a `BroadcastChannel`, or the first of two file descriptors. */
  address: string | number;
  wantsTrace: boolean;
  /** An older parent sends no `welcome`. */
  willWelcome?: boolean;
  /** For a child process, whose own children may inherit the invitation. */
  parentPid?: number;
}

/** Where the invitation is, in a child's environment or a worker's environment data. */
export const INVITATION_KEY = 'TESTWIRE_RELAY_V1';

/** One end of a private channel between a parent and a member. */
export abstract class Link {
  onMessage: (message: Message) => void = () => {};
  readonly #inbox: Message[] = [];

  abstract send(message: Message): void;
  /** Receives what has arrived, without a turn of the event loop. */
  abstract poll(): void;

  /** Keeps the order even if a receiver polls, as it does when the run is ending. */
  protected receive(messages: Message[]): void {
    for (const message of messages) this.#inbox.push(message);
    for (let next = this.#inbox.shift(); next; next = this.#inbox.shift()) this.onMessage(next);
  }
}
