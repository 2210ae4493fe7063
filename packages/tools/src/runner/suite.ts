import { shared } from '@testwire/events';
import type { Scope } from '@testwire/test-state';
import { runSteps, type Wait } from '../run-steps.js';
import { activity, type CleanUp } from './activity.js';
import { runUserCode } from './run-user-code.js';

export type Hook = () => unknown;

/** What a suite needs of a test in order to schedule it. */
export interface ScheduledTest {
  readonly isConcurrent: boolean;
  readonly isOnly: boolean;
  run(): Wait;
  skip(reason: string): void;
}

const suites = shared('suites.v1', () => new WeakMap<Scope, Suite>());
const withTeardown = shared('scopes-with-teardown.v1', () => new Set<Scope>());

/** The tests and hooks of one scope. */
export class Suite {
  readonly beforeEach: Hook[] = [];
  readonly afterEach: Hook[] = [];
  readonly teardowns: Hook[] = [];
  /** Called whenever a teardown is added. */
  onTeardown: (() => void) | undefined;
  readonly #scope: Scope;
  /** In reverse, so that the next test is the last. */
  #due: ScheduledTest[] = [];
  #added: ScheduledTest[] = [];
  #running = 0;
  #isExclusive = false;
  #hasOnly = false;
  #isAwaited = false;
  #onIdle: (() => void)[] = [];

  private constructor(scope: Scope) {
    this.#scope = scope;
  }

  static of(scope: Scope): Suite {
    let suite = suites.get(scope);
    if (!suite) {
      suite = new Suite(scope);
      suites.set(scope, suite);
    }
    return suite;
  }

  static find(scope: Scope): Suite | undefined {
    return suites.get(scope);
  }

  static scopesWithTeardown(): Scope[] {
    return [...withTeardown];
  }

  /** Removes and returns the teardown of `scope` that is to run next. */
  static takeTeardown(scope: Scope): CleanUp | undefined {
    const hook = suites.get(scope)?.teardowns.pop();
    if (!hook) withTeardown.delete(scope);
    return hook && { hook, name: 'a teardown hook' };
  }

  /** The hooks for the test in `scope`, from all the levels around it, outermost first. */
  static hooksAround(scope: Scope, kind: 'beforeEach' | 'afterEach'): Hook[] {
    const hooks: Hook[] = [];
    for (let inner = scope; inner.kind === 'subtest' && inner.parent; inner = inner.parent) {
      const own = suites.get(inner.parent)?.[kind];
      if (own?.length) hooks.unshift(...own);
    }
    return hooks;
  }

  /** A test starts once the code that declares it pauses, since a later one may have `only`. */
  add(test: ScheduledTest): void {
    this.#added.push(test);
    this.#hasOnly ||= test.isOnly;
    if (this.#added.length === 1) Promise.resolve().then(() => this.startDue());
    if (this.#isAwaited) return;
    this.#isAwaited = true;
    this.#scope.waitFor(() => {
      this.#isAwaited = false;
      return this.whenIdle();
    });
  }

  addTeardown(hook: Hook): void {
    withTeardown.add(this.#scope);
    this.onTeardown?.();
    // A test runs its teardowns itself, within its timeout.
    const isTest = activity.running.some(({ scope }) => scope === this.#scope);
    if (this.teardowns.push(hook) > 1 || isTest) return;
    this.#scope.waitFor(() => runSteps(this.#tearDown()));
  }

  /** Starts every test that may run now. */
  startDue(): void {
    for (let test = this.#takeNext(); test; test = this.#takeNext()) {
      if (this.#hasOnly && !test.isOnly) test.skip('another test has "only"');
      else this.#start(test);
    }
    if (this.#running === 0) for (const resolve of this.#onIdle.splice(0)) resolve();
  }

  /** Runs the tests, and waits for them. */
  whenIdle(): Wait {
    this.startDue();
    return this.#running === 0 ? undefined : new Promise((resolve) => this.#onIdle.push(resolve));
  }

  #takeNext(): ScheduledTest | undefined {
    if (this.#due.length === 0) [this.#due, this.#added] = [this.#added.reverse(), this.#due];
    const mayOverlap = !this.#isExclusive && this.#due.at(-1)?.isConcurrent;
    return this.#running === 0 || mayOverlap ? this.#due.pop() : undefined;
  }

  #start(test: ScheduledTest): void {
    this.#running++;
    this.#isExclusive = !test.isConcurrent;
    const wait = test.run();
    if (!wait) this.#running--;
    wait?.then(() => {
      this.#running--;
      this.startDue();
    });
  }

  *#tearDown(): Generator<Wait, void> {
    const scope = this.#scope;
    yield scope.settle();
    for (let next = Suite.takeTeardown(scope); next; next = Suite.takeTeardown(scope)) {
      yield runUserCode(scope, next.hook, `${next.name} threw`);
    }
  }
}
