import { CommentEvent } from '@testwire/events';
import type { ProcessEndHooks, ProcessExit, Scope } from '@testwire/test-state';
import { despiteHandlers, reportHandlerError } from '../despite-handlers.js';
import { activity, onAbandonedCode } from '../runner/activity.js';
import { narrowedRun } from '../runner/narrowed-run.js';
import { OnceHooks } from '../runner/once-hooks.js';
import { Suite } from '../runner/suite.js';
import { timers } from '../timers.js';
import { entryHasRun } from './entry-module.js';
import { failUnfinished, NEVER_SETTLED } from './fail-unfinished.js';
import { exit, process } from './originals.js';
import { preload } from './preload.js';
import { reusedProcess } from './reused-process.js';

const IDLE_CHECK_MS = 500;
/** How many checks a failed run waits for its entry module before it ends regardless. */
const PATIENCE = 10;

/** The runner's part in the end of the process: tests that cannot finish, and the last teardown. */
export class RunnerHooks implements ProcessEndHooks {
  readonly role = 'runner';
  readonly onHandlerError: (error: unknown) => void = reportHandlerError;
  readonly #run: Scope;
  /** The exit is ours, for a program that is over but holds the event loop. */
  #isExitForced = false;
  #isSettling = false;
  #eventsSeen = 0;
  #idleChecks = 0;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(run: Scope) {
    this.#run = run;
  }

  onEmptyLoop(): boolean {
    // The test that started last waits for no other, and those around it may yet finish.
    const stuck = activity.running.at(-1);
    stuck?.giveUp(NEVER_SETTLED);
    return stuck !== undefined || this.#settle();
  }

  onExit({ code, how }: ProcessExit): void {
    failUnfinished(
      this.#run,
      { code, how: this.#isExitForced ? 'finished' : how },
      this.#isSettling,
    );
  }

  /** Most programs have neither a teardown nor abandoned code, and never pay for the timer. */
  watchForIdle(): void {
    const start = (): void => {
      if (this.#idleTimer) return;
      this.#idleTimer = timers.setInterval(() => this.#checkIdle(), IDLE_CHECK_MS).unref();
      reusedProcess?.adoptTimer(this.#idleTimer);
    };
    Suite.of(this.#run).onTeardown = start;
    narrowedRun.onLeftOutHook = start;
    if (OnceHooks.find(this.#run)) start();
    onAbandonedCode(start);
  }

  /** Runs the top level's teardown. Returns whether that has left something new to wait for. */
  #settle(): boolean {
    const settled = this.#isSettling ? undefined : this.#run.settle();
    if (!settled) return false;
    this.#isSettling = true;
    settled.then(() => {
      this.#isSettling = false;
    });
    return true;
  }

  /**
   * The loop never runs empty if a server waits for the teardown that would close it, or if code
   * that timed out or threw holds it. Then the program is over once it is quiet.
   */
  #checkIdle(): void {
    const { eventCount, resultCount, plan, canSucceed } = this.#run.ec.history;
    const isQuiet = activity.running.length === 0 && eventCount === this.#eventsSeen;
    this.#eventsSeen = eventCount;
    this.#idleChecks = isQuiet ? this.#idleChecks + 1 : 0;

    // Asking for the entry module would start it, while a slow set-up file is still at work.
    if (eventCount === 0 && preload.hasDeclaredHook) return;

    const hasAfterAll = OnceHooks.find(this.#run)?.hasCleanUp;
    const hasTeardown = hasAfterAll || Suite.of(this.#run).teardowns.length > 0;
    const isLost = activity.hasAbandonedCode && !canSucceed;
    const expectsMore = canSucceed && resultCount < (plan?.count ?? 0);
    if (!isQuiet || expectsMore || !(hasTeardown || isLost || narrowedRun.hasLeftOutHook)) return;

    const isOverdue = isLost && this.#idleChecks > PATIENCE;
    if (!entryHasRun() && !isOverdue) return;
    if (hasTeardown && !this.#isSettling) this.#settle();
    else if (isLost && (!this.#isSettling || isOverdue))
      this.#forceExit('code that timed out or threw is keeping alive');
    else if (narrowedRun.hasLeftOutHook && !this.#isSettling && !this.#run.isWaiting)
      this.#forceExit('an afterAll hook of the skipped tests might have let go');
  }

  #forceExit(cause: string): void {
    const message = `Ending the process, which ${cause}.`;
    despiteHandlers(() => this.#run.postEvent(new CommentEvent({ message })));
    this.#isExitForced = true;
    exit.call(process);
  }
}
