import {
  type Directive,
  ResultEvent,
  type ResultOptions,
  SubtestStartEvent,
  type Trace,
} from '@testwire/events';
import { programTrace, type ReservedSubtest, type Scope } from '@testwire/test-state';
import { despiteHandlers, reportHandlerError } from '../despite-handlers.js';
import type { Wait } from '../run-steps.js';
import { isFilteredOut } from './narrowed-run.js';
import { noticedPromise } from './noticed-promise.js';
import { OnceHooks } from './once-hooks.js';
import type { Hook, ScheduledTest } from './suite.js';
import type { TestOptions } from './test-options.js';
import { TestRun } from './test-run.js';

/** Synchronous tests run inside their parent's call, and some hundreds of those fill the stack. */
const LEVELS_PER_STACK = 128;

/** A test that waits to be run. It has its place in the stream from the moment it is declared. */
export class DeclaredTest implements ScheduledTest {
  readonly isConcurrent: boolean;
  readonly isOnly: boolean;
  /** Never rejects: a failure is an event. */
  readonly finished: Promise<void>;
  readonly #parent: Scope;
  readonly #start: SubtestStartEvent;
  readonly #place: ReservedSubtest;
  readonly #skip: Directive;
  readonly #timeout: number | undefined;
  readonly #body: Hook | undefined;
  #resolve!: (wait?: Wait) => void;

  constructor(
    parent: Scope,
    name: string,
    options: TestOptions,
    body: Hook | undefined,
    trace: Trace | undefined,
    onWait: (() => void) | undefined,
  ) {
    this.isConcurrent = Boolean(options.concurrent);
    this.isOnly = Boolean(options.only);
    this.#parent = parent;
    this.#skip = isFilteredOut(parent, name) ? 'does not match --grep' : options.skip;
    this.#timeout = options.timeout;
    this.#body = body;
    this.#start = new SubtestStartEvent({ name, todo: options.todo || undefined, trace });
    this.#place = parent.reserveSubtest(this.#start);
    this.finished = noticedPromise(onWait, (resolve) => {
      this.#resolve = resolve;
    });
  }

  run(): Wait {
    let wait: Wait;
    if (this.#skip) this.skip(this.#skip);
    else if (!this.#body) this.#replaceWith({ todo: this.#start.todo });
    else if (this.#place.isOpen) {
      const body = this.#body;
      const hooks = OnceHooks.find(this.#parent);
      const setUp = hooks?.setUp();
      wait = setUp ? setUp.then(() => this.#begin(body, hooks)) : this.#begin(body, hooks);
    }
    this.#resolve(wait);
    return wait;
  }

  skip(reason: Directive): undefined {
    this.#replaceWith({ pass: true, skip: reason });
    this.#resolve();
  }

  #begin(body: Hook, hooks: OnceHooks | undefined): Wait {
    const { todo, trace } = this.#start;
    if (hooks?.obstacle) {
      const diagnostics = { message: `never ran: ${hooks.obstacle}` };
      this.#replaceWith({ todo, diagnostics, trace: trace ?? programTrace() });
    }
    if (!this.#place.isOpen) return undefined;
    const run = new TestRun(this.#place.begin(reportHandlerError), this.#timeout, trace);
    const needsNewStack = (this.#start.depth ?? 1) % LEVELS_PER_STACK === 0;
    return needsNewStack ? Promise.resolve().then(() => run.run(body)) : run.run(body);
  }

  #replaceWith(outcome: ResultOptions): void {
    const { name, trace } = this.#start;
    despiteHandlers(() => this.#place.replaceWith(new ResultEvent({ name, trace, ...outcome })));
  }
}
