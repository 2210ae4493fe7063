import { LogEvent, shared, type Trace } from '@testwire/events';
import type { Scope } from '@testwire/test-state';
import { despiteHandlers } from '../despite-handlers.js';
import { isCleanUp } from '../habits/returned-clean-up.js';
import { whenFileIsOver } from '../process/file-end.js';
import { runSteps, type Wait } from '../run-steps.js';
import { activity, type CleanUp } from './activity.js';
import { noteLeftOutHook } from './narrowed-run.js';
import { runUserCode } from './run-user-code.js';
import { Step } from './step.js';
import { type Hook, Suite } from './suite.js';

export interface OnceHook {
  readonly hook: Hook;
  readonly timeout?: number | undefined;
  readonly trace: Trace;
}

const TOO_LATE =
  'it was declared after the afterAll hooks had run. Await what declares it at the top level of the file, or call plan first';

const levels = shared('once-hooks.v1', () => new WeakMap<Scope, OnceHooks>());

/**
 * The `beforeAll` and `afterAll` hooks of one scope. The first test that is to run sets them off,
 * so a group in which none runs needs no looking ahead.
 */
export class OnceHooks {
  readonly #scope: Scope;
  readonly #suite: Suite;
  /** The hooks around a group. Those around a test have run before it began. */
  readonly #outer: OnceHooks | undefined;
  readonly #before: OnceHook[] = [];
  readonly #after: OnceHook[] = [];
  /** What `beforeAll` hooks have returned. */
  readonly #returned: OnceHook[] = [];
  #obstacle: string | undefined;
  #hasBegun = false;
  #isEndAwaited = false;
  #testsBeforeLastHook = 0;
  #settingUp: Wait;
  #finishing: Wait;

  private constructor(scope: Scope, outer: OnceHooks | undefined) {
    this.#scope = scope;
    this.#suite = Suite.of(scope);
    this.#outer = outer;
    levels.set(scope, this);
  }

  static of(scope: Scope): OnceHooks {
    return levels.get(scope) ?? new OnceHooks(scope, undefined);
  }

  static ofGroup(scope: Scope, parent: Scope): OnceHooks {
    return new OnceHooks(scope, OnceHooks.of(parent));
  }

  static find(scope: Scope): OnceHooks | undefined {
    return levels.get(scope);
  }

  /** Why no test of this level can run. */
  get obstacle(): string | undefined {
    return this.#outer?.obstacle ?? this.#obstacle;
  }

  /** Keeps the remaining tests from running. What has failed may have left a server open. */
  block(obstacle: string): void {
    this.#obstacle ??= obstacle;
    activity.hasAbandonedCode = true;
  }

  addBefore(hook: OnceHook): void {
    this.#before.push(hook);
    this.#testsBeforeLastHook = this.#suite.takenCount;
    this.#awaitEnd();
  }

  addAfter(hook: OnceHook): void {
    this.#after.push(hook);
    this.#awaitEnd();
  }

  /** Runs the `beforeAll` hooks that are due, from the outermost group inwards. */
  setUp(): Wait {
    return this.#outer?.setUp()?.then(() => this.#setUpOwn()) ?? this.#setUpOwn();
  }

  /** Runs the `afterAll` hooks that are due. Call it when the tests are over. */
  finish(): Wait {
    this.#finishing ??= runSteps(this.#finishSteps());
    return this.#finishing;
  }

  /** Removes and returns the hook that is to run next, once the tests are over. */
  takeCleanUp(): (CleanUp & OnceHook) | undefined {
    if (!this.hasCleanUp) return undefined;
    this.#obstacle ??= TOO_LATE;
    const next = (this.#after.pop() ?? this.#returned.pop()) as OnceHook;
    return { ...next, name: 'an afterAll hook' };
  }

  get hasCleanUp(): boolean {
    // With no `beforeAll`, the hooks of a file or a test can only be for what its own code opened.
    const isDue = this.#hasBegun || (!this.#outer && this.#before.length === 0);
    return isDue && this.#after.length + this.#returned.length > 0;
  }

  #setUpOwn(): Wait {
    if (this.obstacle) return undefined;
    this.#hasBegun = true;
    if (this.#before.length > 0) this.#settingUp ??= runSteps(this.#beforeSteps());
    return this.#settingUp;
  }

  *#beforeSteps(): Generator<Wait, void> {
    while (this.#before.length > 0 && !this.#obstacle && this.#scope.isOpen) {
      const { hook, ...options } = this.#before.shift() as OnceHook;
      const block = (): void => this.block('a beforeAll hook failed');
      const keep = (returned: unknown): void => {
        if (!isCleanUp(returned, hook)) return;
        this.#returned.push({ ...options, hook: returned });
        this.#awaitEnd();
      };
      const step = new Step(this.#scope, { ...options, name: 'a beforeAll hook', onCutOff: block });
      yield step.run(() => runUserCode(this.#scope, hook, 'a beforeAll hook threw', block, keep));
    }
    this.#settingUp = undefined;
  }

  *#finishSteps(): Generator<Wait, void> {
    const scope = this.#scope;
    this.#warnOfLateHook();
    for (let next = this.takeCleanUp(); next; next = this.takeCleanUp()) {
      const { hook, name } = next;
      const abandon = (): void => this.block(TOO_LATE);
      yield new Step(scope, next).run(() => runUserCode(scope, hook, `${name} threw`, abandon));
    }
    if (this.#after.length > 0) noteLeftOutHook();
    this.#finishing = undefined;
  }

  #warnOfLateHook(): void {
    const trace = this.#before.at(-1)?.trace;
    if (!trace || this.#obstacle || this.#testsBeforeLastHook !== this.#suite.takenCount) return;
    this.#testsBeforeLastHook = -1;
    const rest = this.#after.length > 0 && !this.#hasBegun ? ', and nor did afterAll' : '';
    const message = `A beforeAll hook did not run${rest}, since no test came after it.`;
    const warning = new LogEvent({ level: 'warning', message, trace });
    despiteHandlers(() => this.#scope.postEvent(warning));
  }

  #awaitEnd(): void {
    const scope = this.#scope;
    this.#suite.noteCleanUp?.();
    if (this.#isEndAwaited) return;
    this.#isEndAwaited = true;
    scope.waitFor(() => runSteps(this.#endSteps()));
    if (scope.kind !== 'run') return;
    whenFileIsOver(scope, () => {
      const finished = this.finish();
      if (finished) scope.waitFor(finished);
    });
  }

  *#endSteps(): Generator<Wait, void> {
    yield this.#suite.whenIdle();
    this.#isEndAwaited = false;
    yield this.finish();
  }
}
