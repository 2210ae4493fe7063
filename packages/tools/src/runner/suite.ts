import { type Directive, shared } from '@testwire/events';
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
  /** The tests of an older copy return nothing. */
  skip(reason: Directive): Wait;
}

export interface ScheduledGroup extends ScheduledTest {
  /** Runs its body, and those of the groups inside. */
  collect(): Wait;
}

const suites = shared('suites.v1', () => new WeakMap<Scope, Suite>());
const withTeardown = shared('scopes-with-teardown.v1', () => new Set<Scope>());

/** The tests and hooks of one scope. */
export class Suite {
  readonly beforeEach: Hook[] = [];
  readonly afterEach: Hook[] = [];
  readonly teardowns: Hook[] = [];
  /** Called whenever a teardown or an `afterAll` hook is added. */
  onTeardown: (() => void) | undefined;
  /** Called whenever a test or a group is started or skipped. */
  onTest: (() => void) | undefined;
  /** How many those have been. */
  takenCount = 0;
  hasOnly = false;
  readonly #scope: Scope;
  /** In reverse, so that the next test is the last. */
  #due: ScheduledTest[] = [];
  #added: ScheduledTest[] = [];
  #running = 0;
  #isExclusive = false;
  #uncollected: ScheduledGroup[] = [];
  #collecting: Wait;
  #isHeld = false;
  #skip: Directive;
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
  add(test: ScheduledTest | ScheduledGroup): void {
    this.#added.push(test);
    if ('collect' in test) this.#uncollected.push(test);
    this.hasOnly ||= test.isOnly;
    if (this.#added.length === 1) Promise.resolve().then(() => this.startDue());
    if (this.#isAwaited) return;
    this.#isAwaited = true;
    this.#scope.waitFor(() => {
      this.#isAwaited = false;
      return this.whenIdle();
    });
  }

  /** Keeps the tests from starting until `release`. */
  hold(): void {
    this.#isHeld = true;
  }

  /** With a reason, every test is skipped. */
  release(skip: Directive): void {
    this.#isHeld = false;
    this.#skip = skip;
    this.startDue();
  }

  /** Runs the bodies of the groups that have been declared, one after another. */
  collect(): Wait {
    if (this.#uncollected.length > 0) this.#collecting ??= runSteps(this.#collectSteps());
    return this.#collecting;
  }

  /** Lists the scope among those with a hook to run, should the process exit. */
  noteCleanUp(): void {
    withTeardown.add(this.#scope);
    this.onTeardown?.();
  }

  addTeardown(hook: Hook): void {
    this.noteCleanUp();
    // A test runs its teardowns itself, within its timeout.
    const isTest = activity.running.some(({ scope }) => scope === this.#scope);
    if (this.teardowns.push(hook) > 1 || isTest) return;
    this.#scope.waitFor(() => runSteps(this.#tearDown()));
  }

  /** Starts every test that may run now. */
  startDue(): void {
    for (let test = this.#takeNext(); test; test = this.#takeNext()) this.#start(test);
    if (this.#isIdle) for (const resolve of this.#onIdle.splice(0)) resolve();
  }

  /** Runs the tests, and waits for them. */
  whenIdle(): Wait {
    this.startDue();
    return this.#isIdle ? undefined : new Promise((resolve) => this.#onIdle.push(resolve));
  }

  get #isIdle(): boolean {
    return this.#running === 0 && !this.#collecting;
  }

  *#collectSteps(): Generator<Wait, void> {
    while (this.#uncollected.length > 0)
      for (const group of this.#uncollected.splice(0)) yield group.collect();
    if (!this.#collecting) return;
    this.#collecting = undefined;
    Promise.resolve().then(() => this.startDue());
  }

  #takeNext(): ScheduledTest | undefined {
    // The body of any group may yet declare an `only`.
    if (this.#isHeld || this.collect()) return undefined;
    if (this.#due.length === 0) [this.#due, this.#added] = [this.#added.reverse(), this.#due];
    const mayOverlap = !this.#isExclusive && this.#due.at(-1)?.isConcurrent;
    return this.#running === 0 || mayOverlap ? this.#due.pop() : undefined;
  }

  #start(test: ScheduledTest): void {
    this.#running++;
    this.#isExclusive = !test.isConcurrent;
    this.takenCount++;
    this.onTest?.();
    const skip = this.#skip || (this.hasOnly && !test.isOnly && 'another test has "only"');
    const wait = skip ? test.skip(skip) : test.run();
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
