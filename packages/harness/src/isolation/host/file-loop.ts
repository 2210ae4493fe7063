import { HarnessLink } from './harness-link.js';
import { isLibraryGlobal } from './library-globals.js';
import { LoadedModules } from './loaded-modules.js';
import type { NodeInternals } from './node-internals.js';
import { OpenResources } from './open-resources.js';
import { Module, process, reallyExit, setImmediate } from './originals.js';
import { rememberImports } from './remember-imports.js';
import { Surroundings } from './surroundings.js';
import { TestwireState } from './testwire-state.js';

/** A bound on whatever grows unseen, such as the descriptors that files leave open. */
const MOST_FILES = 500;
const MOST_HEAP_BYTES = 256 * 2 ** 20;

const { getHeapStatistics } = process.getBuiltinModule('node:v8');
const debug = process.getBuiltinModule('node:util').debuglog('testwire');
const { listeners, off } = process;

/**
 * Runs one file after another. It steps in only where Node would exit and nothing is left of the
 * file. In every other case it stands aside, and the process ends as one of the file's own would.
 */
export class FileLoop {
  readonly #link = new HarnessLink();
  readonly #args = process.argv.slice(2);
  readonly #resources: OpenResources;
  readonly #modules: LoadedModules;
  readonly #testwire: TestwireState;
  readonly #surroundings: Surroundings;
  /** Those of Node's switches, such as the loader's, and ours. */
  readonly #firstListeners: unknown[];
  #hasRunEmpty = false;
  #fileCount = 1;

  static start(internals: NodeInternals): void {
    new FileLoop(internals);
  }

  private constructor({ esmLoader, builtinPrototype }: NodeInternals) {
    process.on('beforeExit', this.#onEmptyLoop);
    this.#firstListeners = endListeners();
    // Made now, since they are no file's to close.
    void [process.stdout, process.stderr];
    this.#resources = new OpenResources();
    this.#modules = new LoadedModules(esmLoader);
    this.#testwire = new TestwireState(this.#modules, this.#resources);
    this.#surroundings = new Surroundings(builtinPrototype);
    // A file that brings hooks of its own has to hear from them.
    rememberImports(esmLoader, () => this.#surroundings.lastingUse === undefined);
  }

  /** Testwire's own listener comes next, and may start more work, such as a teardown hook's. */
  readonly #onEmptyLoop = (): void => {
    if (this.#standsAside()) return;
    // Not all work can be seen to start, so the loop has to run empty once more after the hooks.
    const isFirstTime = !this.#hasRunEmpty;
    this.#hasRunEmpty = true;
    let hasWorkFromExit: (() => boolean) | undefined;
    setImmediate(() => {
      if (hasWork() || isFirstTime || this.#standsAside()) return;
      hasWorkFromExit = this.#resources.noteStarts();
      emitExit();
    });
    // As at a real exit, what the listeners have left to promises runs in between.
    setImmediate(() => hasWorkFromExit && this.#goOn(hasWorkFromExit()));
    const hasWork = this.#resources.noteStarts();
  };

  #standsAside(): boolean {
    const reason = attempt(() => this.#reasonForRealExit());
    if (reason === undefined) return false;
    explain(reason);
    off.call(process, 'beforeExit', this.#onEmptyLoop);
    return true;
  }

  /** What only Node itself can bring to its proper end. */
  #reasonForRealExit(): string | undefined {
    if (this.#modules.isImporting) return 'a module never finished loading';
    const known = [...this.#firstListeners, ...this.#testwire.endListeners];
    if (endListeners().some((it) => !known.includes(it))) return 'it listens for the exit';
    return this.#surroundings.lastingUse ?? this.#resources.leftover();
  }

  #goOn(hasWorkFromExit: boolean): void {
    const exit = Number(process.exitCode ?? 0);
    const reason = attempt(() => {
      if (hasWorkFromExit) return 'it started work as it exited';
      this.#testwire.endRun();
      setExiting(false);
      return this.#reasonNotToGoOn() ?? this.#runNext(exit);
    });
    if (reason === undefined) return;
    explain(reason);
    reallyExit(exit);
  }

  #reasonNotToGoOn(): string | undefined {
    const mayStay = (key: string | symbol): boolean =>
      this.#testwire.owns(key) || isLibraryGlobal(key, this.#modules.paths);
    return (
      this.#surroundings.change(mayStay) ??
      this.#resources.leftover() ??
      this.#modules.lastingChange() ??
      this.#testwire.lastingChange() ??
      (this.#fileCount === MOST_FILES ? `it is file ${MOST_FILES}` : undefined) ??
      (isHeapLarge() ? 'the heap has grown large' : undefined)
    );
  }

  /** Returns a reason if there is no next file. */
  #runNext(exit: number): string | undefined {
    this.#modules.forgetProject();
    // A stub that the file has taken back may live on in what `import` gives.
    Module.syncBuiltinESMExports();
    const path = this.#link.endFile(exit);
    if (path === undefined) return 'the harness is gone';
    this.#fileCount++;
    this.#hasRunEmpty = false;
    process.exitCode = undefined;
    process.argv = [process.execPath, path, ...this.#args];
    Reflect.deleteProperty(process, 'mainModule');
    this.#testwire.beginRun(path);
    // This is how Node starts any program, with the modules of `--import` ahead of it.
    setImmediate(Module.runMain, path);
    return undefined;
  }
}

function endListeners(): unknown[] {
  return ['beforeExit', 'exit'].flatMap((name) => listeners.call(process, name as never));
}

/** Undocumented, but it is how a listener tells the real event from one that a test emits. */
function setExiting(isExiting: boolean): void {
  Reflect.set(process, '_exiting', isExiting);
}

function emitExit(): void {
  setExiting(true);
  process.emit('exit', Number(process.exitCode ?? 0));
}

function isHeapLarge(): boolean {
  const { used_heap_size, external_memory, heap_size_limit } = getHeapStatistics();
  return used_heap_size + external_memory > Math.min(MOST_HEAP_BYTES, heap_size_limit / 4);
}

/** A check may run among a file's stubs. If it throws, that is reason enough. */
function attempt(check: () => string | undefined): string | undefined {
  try {
    return check();
  } catch (error) {
    return `checking it threw ${error instanceof Error ? error.stack : 'something'}`;
  }
}

function explain(reason: string): void {
  debug('the process ends with this file: %s', reason);
}
