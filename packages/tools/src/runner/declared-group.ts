import {
  type Directive,
  ResultEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  shared,
  TestEndEvent,
  type Trace,
} from '@testwire/events';
import type { ReservedSubtest, Scope, SubtestScope } from '@testwire/test-state';
import { despiteHandlers, reportHandlerError } from '../despite-handlers.js';
import { uptime } from '../process/originals.js';
import { runSteps, type Wait } from '../run-steps.js';
import { noticedPromise } from './noticed-promise.js';
import { OnceHooks } from './once-hooks.js';
import { runUserCode } from './run-user-code.js';
import { Step } from './step.js';
import { type Hook, type ScheduledGroup, Suite } from './suite.js';
import type { TestOptions } from './test-options.js';

const groups = shared('groups.v1', () => new WeakMap<Scope, DeclaredGroup>());

/**
 * A `describe`. Its body runs ahead of the tests of its level, to declare its own, and those are
 * held until its turn.
 */
export class DeclaredGroup implements ScheduledGroup {
  readonly isConcurrent: boolean;
  isOnly = false;
  /** Never rejects: a failure is an event. */
  readonly finished: Promise<void>;
  /** A body that returns or awaits the promise of a test cannot end before that test has run. */
  readonly onWaitForTest: () => void = () => this.#stopWaitingForBody?.();
  readonly #parent: Scope;
  readonly #options: TestOptions;
  readonly #body: Hook;
  readonly #trace: Trace;
  readonly #start: SubtestStartEvent;
  readonly #place: ReservedSubtest;
  #scope: SubtestScope | undefined;
  #bodyEnd: Wait;
  #collecting: Wait;
  /** Set while the tests wait for an async body. */
  #stopWaitingForBody: (() => void) | undefined;
  #isCollected = false;
  #resolve!: (wait?: Wait) => void;

  constructor(parent: Scope, name: string, options: TestOptions, body: Hook, trace: Trace) {
    this.isConcurrent = Boolean(options.concurrent);
    this.#parent = parent;
    this.#options = options;
    this.#body = body;
    this.#trace = trace;
    this.#start = new SubtestStartEvent({ name, todo: options.todo || undefined, trace });
    this.#place = parent.reserveSubtest(this.#start);
    this.finished = noticedPromise(groups.get(parent)?.onWaitForTest, (resolve) => {
      this.#resolve = resolve;
    });
    if (options.only) this.markOnly();
  }

  /** The group whose own level `scope` is. */
  static at(scope: Scope): DeclaredGroup | undefined {
    return groups.get(scope);
  }

  /** Whether `scope` lies in a group, at any depth. */
  static surrounds({ parent, kind }: Scope): boolean {
    if (!parent || kind !== 'subtest') return false;
    return groups.has(parent) || DeclaredGroup.surrounds(parent);
  }

  /** The options of a test or a group inside, with those that it takes from this one. */
  inherit(own: TestOptions): TestOptions {
    const { skip, todo, timeout, concurrent } = this.#options;
    return {
      skip: own.skip || skip,
      todo: own.todo || todo,
      only: own.only,
      timeout: own.timeout ?? timeout,
      concurrent: own.concurrent ?? concurrent,
    };
  }

  /** Marks the way to an `only`, unless that is skipped in any case. */
  markOnly(): void {
    if (this.#options.skip) return;
    this.isOnly = true;
    Suite.of(this.#parent).hasOnly = true;
    groups.get(this.#parent)?.markOnly();
  }

  collect(): Wait {
    if (!this.#scope && this.#place.isOpen) this.#collecting = runSteps(this.#collectSteps());
    return this.#isCollected ? undefined : this.#collecting;
  }

  run(): Wait {
    return this.skip(false);
  }

  /** Each test inside is reported as skipped, so that they count as tests. */
  skip(reason: Directive): Wait {
    const wait = runSteps(this.#runSteps(this.#options.skip || reason));
    this.#resolve(wait);
    return wait;
  }

  *#collectSteps(): Generator<Wait, void> {
    const scope = this.#place.begin(reportHandlerError);
    const suite = Suite.of(scope);
    const hooks = OnceHooks.ofGroup(scope, this.#parent);
    this.#scope = scope;
    groups.set(scope, this);
    suite.hold();
    scope.onStop = () => Step.stopIn(scope);

    const name = 'the body of describe';
    const block = (): void => hooks.block(`${name} failed`);
    const step = new Step(scope, { name, trace: this.#trace, onCutOff: block });
    const bodyEnd = step.run(() => runUserCode(scope, this.#body, 'threw', block));
    this.#bodyEnd = bodyEnd;
    yield bodyEnd &&
      new Promise((resolve) => {
        this.#stopWaitingForBody = resolve;
        bodyEnd.then(resolve);
      });
    yield suite.collect();
    this.#isCollected = true;
  }

  *#runSteps(skip: Directive): Generator<Wait, void> {
    yield this.collect();
    const scope = this.#scope;
    if (!scope) return;
    const beganAt = uptime();
    const suite = Suite.of(scope);
    suite.release(skip);
    yield this.#bodyEnd;
    yield suite.whenIdle();
    yield OnceHooks.of(scope).finish();
    const rest = new Step(scope, { name: 'a teardown hook or a tool', trace: this.#trace });
    yield rest.run(() => scope.settle());
    if (scope.isOpen) this.#close(scope, Math.round((uptime() - beganAt) * 1e6) / 1e3);
  }

  /** The scope's own `finish` would count the wait for the group's turn as its duration. */
  #close(scope: SubtestScope, durationMs: number): void {
    const { name, todo, trace } = this.#start;
    const { hasResults, plan } = scope.ec.history;
    const steps = [
      () => scope.cutShort(`"${name}" ended`),
      () => scope.supplyPlan(),
      () => scope.postEvent(new TestEndEvent()),
    ];
    if (Suite.of(scope).takenCount === 0 && !hasResults && !plan) {
      const { skip } = this.#options;
      const isExcused = Boolean(skip) || todo !== undefined;
      const outcome = isExcused
        ? { name, pass: Boolean(skip), skip, todo }
        : { name: `"${name}" has no tests`, isTestError: true };
      steps.unshift(() => scope.postEvent(new ResultEvent({ ...outcome, trace })));
    }
    const result = new ResultEvent({ pass: true, name, todo, durationMs });
    steps.push(() => scope.close(new SubtestEndEvent({ result })));
    for (const step of steps) despiteHandlers(step);
  }
}
