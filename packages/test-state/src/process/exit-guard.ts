import { shared } from '@testwire/events';
import { type ExitSigns, ExitTraps, exitListeners, isExiting, reallyExit } from './exit-traps.js';
import { printError, process, setImmediate, setTimeout } from './originals.js';
import type { ProcessExit } from './process-end-hooks.js';

/** Node's exit code for a top-level `await` that never settled. */
const UNSETTLED_AWAIT = 13;

export interface ExitWatcher {
  /** The code that the watcher is about to exit with. */
  readonly code?: number;
  /** Returning true says that work goes on, and asks for another call. */
  onEmptyLoop?(): boolean;
  beforeListeners?(exit: ProcessExit): void;
  /** Returns whether the process must not exit with 0. It may be called again, even from within. */
  afterListeners(exit: ProcessExit): boolean;
}

/** Has the last word on the end of the process, whatever other listeners do. */
export class ExitGuard implements ExitSigns {
  readonly #watchers = new Set<ExitWatcher>();
  readonly #traps = new ExitTraps(this);
  /** The event that the listeners are being called for. */
  #emitting: 'beforeExit' | 'exit' | undefined;
  #hasHeardEmptyLoop = false;
  /** The event loop has run empty, and has had no work since. */
  #isDrained = false;
  #isStuck = false;
  #hasCrashed = false;
  #hasFailed = false;
  /** The exit code before any listener could change it. */
  #firstCode = 0;

  /** Returns a function that ends the watch. All copies of this package share one guard. */
  static watch(watcher: ExitWatcher): () => void {
    return shared('exit-guard.v1', () => new ExitGuard()).add(watcher);
  }

  add(watcher: ExitWatcher): () => void {
    this.#watchers.add(watcher);
    this.#firstCode ||= watcher.code ?? 0;
    this.#traps.set();
    // From inside an exit listener, it is too late to add one. Unless `process.exit` was
    // called, promises still run after them.
    if (isExiting() && this.#emitting !== 'exit') {
      Promise.resolve().then(() => {
        this.#isDrained = true;
        this.#finish();
      });
    }
    return () => this.#watchers.delete(watcher);
  }

  /** For a process that goes on to another program. */
  release(): void {
    this.#traps.remove();
  }

  aroundEmit(name: unknown, code: unknown, emit: () => boolean): boolean {
    if (this.#watchers.size === 0 || name === this.#emitting) return emit();
    if (name === 'beforeExit') return this.#aroundBeforeExit(emit);
    // A test may emit `exit` itself, to try its own listeners.
    if (name === 'exit' && isExiting()) return this.#aroundExit(Number(code), emit);
    const isHandled = emit();
    if (name === 'uncaughtException') this.#hasCrashed = !isHandled;
    return isHandled;
  }

  beforeReallyExit(code: number): number {
    process.exitCode = code;
    this.#finish();
    return Number(process.exitCode);
  }

  readonly onBeforeExit = (): void => {
    this.#hasHeardEmptyLoop = true;
    this.#isDrained = false;
    for (const watcher of this.#watchers) {
      // Node calls again only if the loop has had work since.
      if (watcher.onEmptyLoop?.()) return void setImmediate(() => {});
    }
    this.#isDrained = true;
    // To Bun even an unreferenced immediate is work, after which it would call again for ever.
    (process.versions.bun ? setTimeout : setImmediate)(() => {
      this.#isDrained = false;
    }).unref();
    this.#traps.set();
  };

  readonly onExit = (code: number): void => {
    if (this.#emitting === 'exit' || !isExiting()) return;
    const all = exitListeners();
    const later = all.slice(all.indexOf(this.onExit) + 1);
    this.#firstCode ||= code;
    this.#finish();
    if (!this.#hasFailed || later.length === 0) return;
    // Nothing of ours would run after these, so they run now.
    this.#aroundExit(code, () => later.map((listener) => listener.call(process, code)).length > 0);
    reallyExit(Number(process.exitCode));
  };

  #aroundBeforeExit(emit: () => boolean): boolean {
    this.#emitting = 'beforeExit';
    this.#hasHeardEmptyLoop = false;
    // Should a listener exit, it has cut nothing short.
    this.#isDrained = true;
    this.#isStuck = awaitsEntryModule();
    try {
      return emit();
    } catch (error) {
      // Left to Node, handling it would count as work, and the listener would be called for ever.
      this.#raise(error);
      return true;
    } finally {
      this.#emitting = undefined;
      this.#isStuck = false;
      if (!this.#hasHeardEmptyLoop) this.onBeforeExit();
    }
  }

  #aroundExit(code: number, emit: () => boolean): boolean {
    this.#emitting = 'exit';
    this.#firstCode ||= code;
    this.#isStuck ||= awaitsEntryModule();
    for (const watcher of this.#watchers) watcher.beforeListeners?.(this.#exit());
    try {
      emit();
    } catch (error) {
      this.#raise(error);
    }
    this.#finish();
    return true;
  }

  /** Treats a listener's error as uncaught, while a run can still report it. */
  #raise(error: unknown): void {
    try {
      process.emit('uncaughtExceptionMonitor', error as Error);
      if (process.emit('uncaughtException', error as Error)) return;
    } catch {
      // A handler that throws has not handled it.
    }
    this.#hasCrashed = true;
    printError(error);
  }

  #exit(): ProcessExit {
    const code = Number(process.exitCode ?? 0) || (this.#hasCrashed ? 1 : 0);
    if (!this.#isDrained) return { code, how: 'early' };
    const isStuck = this.#isStuck || [code, this.#firstCode].includes(UNSETTLED_AWAIT);
    return isStuck ? { code: UNSETTLED_AWAIT, how: 'stuck' } : { code, how: 'finished' };
  }

  #finish(): void {
    const exit = this.#exit();
    for (const watcher of this.#watchers) if (watcher.afterListeners(exit)) this.#hasFailed = true;
    if (!this.#hasFailed) return;
    if (exit.how === 'stuck') process.exitCode = 1;
    else process.exitCode = [exit.code, this.#firstCode].find(isFailing) ?? 1;
  }
}

/** The system keeps only the last byte of an exit code. */
export function isFailing(code: number): boolean {
  return code % 256 !== 0;
}

/** Node 20 has this listener until the entry module is done. Its exit code is easily overwritten. */
function awaitsEntryModule(): boolean {
  return exitListeners().some(({ name }) => name === 'handleProcessExit');
}
