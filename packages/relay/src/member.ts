import { eventFromJson, ResultEvent, type Trace } from '@testwire/events';
import { failureFrom, type Scope } from '@testwire/test-state';
import { Hub, type Neighbour } from './hub.js';
import type { Link, Message } from './link.js';
import { MemberStream } from './member-stream.js';
import { now } from './originals.js';
import { postOnBehalf } from './post-on-behalf.js';

export interface MemberOptions {
  /** As in `worker ./a.js`. */
  name: string;
  /** Where it was started. */
  trace: Trace;
  scope: Scope;
  link: Link;
  kill(): void;
}

/** How a member ended. `error` is boxed, since anything can be thrown. */
export type Ending = { code: number | null; signal?: string | null } | { error: unknown };

/** A worker or a child process, as its parent sees it. */
export class Member implements Neighbour {
  readonly #options: MemberOptions;
  readonly #hub = Hub.get();
  readonly #stream: MemberStream;
  /** Global events wait here until the member has joined. */
  #outbox: Message[] | undefined = [...(this.#hub.past ?? [])];
  /** A bail-out comes again from each level that it climbs. */
  readonly #postedIds = new Set<string>();
  /** Set once the member's run has ended. */
  #problems: string[] | undefined;
  #isOver = false;
  #resolve!: () => void;

  constructor(options: MemberOptions) {
    this.#options = options;
    this.#stream = new MemberStream(options.scope);
    this.#hub.neighbours.add(this);
    options.link.onMessage = (message) => postOnBehalf(() => this.#receive(message));
    options.scope.waitFor(
      new Promise<void>((resolve) => {
        this.#resolve = resolve;
      }),
    );
  }

  send(message: Message): void {
    if (this.#outbox) this.#outbox.push(message);
    else this.#options.link.send(message);
  }

  awaitEnd(deadline: number): void {
    const { link, kill } = this.#options;
    const clock = new Int32Array(new SharedArrayBuffer(4));
    for (link.poll(); !this.#problems && now() < deadline; link.poll())
      Atomics.wait(clock, 0, 0, 2);
    if (this.#problems) this.end({ code: 0 });
    else {
      kill();
      this.#conclude(this.#failure('was still running when the run ended'));
    }
  }

  /** Call it once all that the member sent has been received. */
  end(ending: Ending): void {
    if ('error' in ending)
      this.#conclude(failureFrom(ending.error, `${this.#options.name} crashed with`));
    else {
      const fault = this.#faultOf(ending.code, ending.signal);
      this.#conclude(fault === undefined ? undefined : this.#failure(fault));
    }
  }

  /** The level around the member that a skip-all has ended. Nothing of the member counts after it. */
  get #skippedScope(): Scope | undefined {
    let scope: Scope | undefined = this.#options.scope;
    while (scope && scope.ec.history.plan?.skip === undefined) scope = scope.parent;
    return scope;
  }

  #faultOf(code: number | null, signal: string | null | undefined): string | undefined {
    if (signal) return `was killed by ${signal}`;
    if (this.#outbox && code === 0) return 'never called joinParent()';
    if (!this.#problems || this.#stream.isInSubtest) return `ended early, with exit code ${code}`;
    if (this.#problems.length > 0) return `failed: ${this.#problems.join('; ')}`;
    return code === 0 || this.#stream.hasFailed ? undefined : `exited with code ${code}`;
  }

  #failure(fault: string): ResultEvent {
    const { name, trace } = this.#options;
    return new ResultEvent({ name: `${name} ${fault}`, trace, isTestError: true });
  }

  #conclude(failure: ResultEvent | undefined): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#hub.neighbours.delete(this);
    if (failure && !this.#skippedScope) postOnBehalf(() => this.#stream.fail(failure));
    this.#resolve();
  }

  #receive(message: Message): void {
    if (this.#isOver) return;
    // A skipped run ends its members itself, and gives them time for that.
    if (this.#skippedScope?.kind === 'subtest') this.#options.kill();
    if (message.type === 'hello') {
      const waiting = this.#outbox ?? [];
      this.#outbox = undefined;
      for (const global of waiting) this.send(global);
      this.send({ type: 'welcome' });
    } else if (message.type === 'end') this.#problems = message.problems;
    else if (message.type === 'global') this.#hub.spread(message, this);
    else if (message.type === 'event' && !this.#skippedScope) this.#post(message);
  }

  #post({ event: json, id }: Message & { type: 'event' }): void {
    const event = eventFromJson(json);
    if (id !== undefined) {
      if (this.#postedIds.has(id)) return;
      this.#postedIds.add(this.#hub.idOf(event, id));
      this.#hub.spread({ type: 'global', id, event: json }, this);
    }
    this.#stream.post(event);
  }
}
