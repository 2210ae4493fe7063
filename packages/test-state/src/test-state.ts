import type { CoordinatorOptions, EventCoordinator } from '@testwire/coordinator';
import type { Handler } from '@testwire/event-handler';
import {
  assertTestEvent,
  type Directive,
  isEventOf,
  objectIdOf,
  type SubtestEndEvent,
  SubtestStartEvent,
  shared,
  type TestEvent,
  TestwireError,
} from '@testwire/events';
import { History } from '@testwire/history';
import { Delivery } from './delivery/delivery.js';
import { HostableCoordinator, hostedScope, offerToHost, unhosted } from './hosts/hosting.js';
import { endDefaultRun, endRunIfStillDefault } from './process/end-default-run.js';
import type { BaseScope } from './scopes/base-scope.js';
import { beginSubtest } from './scopes/begin-subtest.js';
import { runBody, type Thrown } from './scopes/run-body.js';
import type { Scope, SubtestScope } from './scopes/scope.js';
import { TopScope } from './scopes/top-scope.js';
import { captureTrace } from './traces/capture-trace.js';

export interface TestStateOptions extends CoordinatorOptions {
  coordinatorClass?: (new (options: CoordinatorOptions) => EventCoordinator) | undefined;
  /** For events that happened elsewhere: none is given a trace, and `terminate` ends nothing. */
  replay?: boolean | undefined;
}

export interface SubtestOptions {
  todo?: Directive;
}

const CREATE = Symbol('create');
const holder = shared('default-state.v1', (): { state?: TestState } => ({}));

/** A run: one coordinator for each level of subtests, and the knowledge of which is current. */
export class TestState {
  readonly #options: TestStateOptions;
  readonly #delivery: Delivery;

  private constructor(key: symbol, options: TestStateOptions) {
    if (key !== CREATE) {
      throw new TestwireError(
        'PRIVATE_CONSTRUCTOR',
        'Use TestState.default() for the state that libraries share, or TestState.create() for one of your own.',
      );
    }
    this.#options = options;
    const ec = this.#createCoordinator(options.history);
    this.#delivery = new Delivery(
      options.replay ?? false,
      (delivery) => new TopScope('run', ec, delivery),
    );
  }

  /** A state of its own. `options` are also used for `pushCoordinator()`. */
  static create(options: TestStateOptions = {}): TestState {
    return new TestState(CREATE, { ...options });
  }

  /** The state that all libraries in this process share, whichever copy of the package they use. */
  static default(): TestState {
    if (!holder.state) {
      holder.state = offerToHost(TestState.create());
      holder.state.#delivery.onRunEvent = endDefaultRun;
    }
    return holder.state;
  }

  static setDefault(state: TestState): void {
    holder.state = state && offerToHost(state);
    // It may come from another copy of this package.
    if (!(#delivery in Object(state)) || state.#delivery.isReplay) return;
    state.#delivery.onRunEvent ??= (run) => endRunIfStillDefault(run, () => holder.state === state);
  }

  get objectId(): string {
    return objectIdOf(this);
  }

  /** The level that the calling code posts to. */
  get scope(): Scope {
    return hostedScope(this.#delivery.scope);
  }

  /** The coordinator in control now. Do not keep it: every subtest brings another. */
  get ec(): EventCoordinator {
    return this.#delivery.scope.ec;
  }

  /** Posts at the current level. `subtestStart` and `subtestEnd` also open and close one. */
  postEvent(event: TestEvent): void {
    assertTestEvent(event);
    const { isReplay } = this.#delivery;
    const scope = hostedScope(this.#delivery.scope);
    if (!isReplay && !event.trace && (event.causesFail || scope.wantsTrace)) {
      event.trace = captureTrace(this.postEvent);
      event.created ??= event.trace;
    }
    if (isEventOf(event, 'subtestStart')) this.#openSubtest(scope, event);
    else if (isEventOf(event, 'subtestEnd')) this.#closeSubtest(scope, event);
    else scope.postEvent(event);
  }

  /**
   * Runs `fn` as a subtest, and supplies the plan and the `testEnd` that it leaves out. What `fn`
   * throws is a failing result inside. Subtests that overlap in time reach the handlers as whole
   * blocks, in the order they started.
   */
  subtest(name: string, fn: () => PromiseLike<unknown>): Promise<void>;
  subtest(name: string, fn: () => unknown): Promise<void> | undefined;
  subtest(name: string, options: SubtestOptions, fn: () => PromiseLike<unknown>): Promise<void>;
  subtest(name: string, options: SubtestOptions, fn: () => unknown): Promise<void> | undefined;
  subtest(
    name: string,
    second: SubtestOptions | (() => unknown),
    third?: () => unknown,
  ): Promise<void> | undefined {
    const fn = typeof second === 'function' ? second : third;
    if (typeof name !== 'string' || typeof fn !== 'function') {
      throw new TestwireError('INVALID_ARGUMENT', 'subtest takes a name and a function.');
    }
    const { isReplay } = this.#delivery;
    const scope = hostedScope(this.#delivery.scope);
    const trace = !isReplay && scope.wantsTrace ? captureTrace(this.subtest) : undefined;
    const todo = typeof second === 'function' ? undefined : second?.todo;
    const subtest = beginSubtest(scope, new SubtestStartEvent({ name, todo, trace }));
    const finished = runBody(subtest.scope, fn, subtest.end) as Promise<void> | undefined;
    if (finished) scope.waitFor(finished);
    return finished;
  }

  /**
   * Calls `listener` once for each event that is `global` or ends the run, as soon as it is posted,
   * even if its turn in the stream comes later. For one that terminates, that is before the end.
   */
  onGlobal(listener: (event: TestEvent) => void): void {
    this.#delivery.onGlobal(listener);
  }

  /** The events that listeners of `onGlobal` have been called for, or would have been. */
  get globalEvents(): TestEvent[] {
    return [...this.#delivery.globalEvents];
  }

  /** Makes `ec` current: by default a new one, from the options of `create` and a new history. */
  pushCoordinator(ec?: EventCoordinator): EventCoordinator {
    const storeEvents = this.#options.history?.storeEvents;
    const pushed = ec ?? this.#createCoordinator(new History({ storeEvents }));
    this.#delivery.scope = new TopScope('pushed', pushed, this.#delivery, this.#delivery.scope);
    return pushed;
  }

  /** Removes and returns the coordinator that was pushed last. */
  popCoordinator(): EventCoordinator {
    const { kind, parent, ec } = this.#delivery.scope;
    if (kind !== 'pushed' || !parent) {
      throw new TestwireError(
        'NOTHING_TO_POP',
        'Cannot pop the current coordinator: it is the last one, or belongs to a subtest or an intercept.',
      );
    }
    this.#delivery.scope = parent;
    return ec;
  }

  get history(): History {
    return this.ec.history;
  }

  set history(history: History) {
    this.ec.history = history;
  }

  get earlyHandlers(): Handler[] {
    return this.ec.earlyHandlers;
  }

  set earlyHandlers(handlers: Handler[]) {
    this.ec.earlyHandlers = handlers;
  }

  get formatters(): Handler[] {
    return this.ec.formatters;
  }

  set formatters(formatters: Handler[]) {
    this.ec.formatters = formatters;
  }

  get lateHandlers(): Handler[] {
    return this.ec.lateHandlers;
  }

  set lateHandlers(handlers: Handler[]) {
    this.ec.lateHandlers = handlers;
  }

  get allHandlers(): Handler[] {
    return this.ec.allHandlers;
  }

  addEarlyHandlers(...handlers: Handler[]): void {
    this.ec.addEarlyHandlers(...handlers);
  }

  addFormatters(...formatters: Handler[]): void {
    this.ec.addFormatters(...formatters);
  }

  addLateHandlers(...handlers: Handler[]): void {
    this.ec.addLateHandlers(...handlers);
  }

  clearEarlyHandlers(): void {
    this.ec.clearEarlyHandlers();
  }

  clearFormatters(): void {
    this.ec.clearFormatters();
  }

  clearLateHandlers(): void {
    this.ec.clearLateHandlers();
  }

  #createCoordinator(history: History | undefined): EventCoordinator {
    const { coordinatorClass: Class = HostableCoordinator, ...options } = this.#options;
    return new Class({ ...options, history });
  }

  #openSubtest(scope: BaseScope, start: SubtestStartEvent): void {
    let thrown: Thrown;
    this.#delivery.scope = scope.reserveSubtest(start).begin((error) => {
      thrown = { error };
    });
    if (thrown) throw thrown.error;
  }

  #closeSubtest(scope: BaseScope, end: SubtestEndEvent): void {
    // A subtest with an `onStop` belongs to a function, and ends when that does.
    if (scope.kind !== 'subtest' || scope.onStop || !scope.parent) {
      throw new TestwireError(
        'NO_OPEN_SUBTEST',
        'Cannot post a subtestEnd: no subtestStart is open at this level.',
      );
    }
    this.#delivery.scope = unhosted(scope.parent);
    (scope as BaseScope & SubtestScope).close(end);
  }
}
