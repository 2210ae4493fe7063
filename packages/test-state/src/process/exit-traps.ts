import { listeners, off, on, process } from './originals.js';

/** The ways in which the end of the process makes itself known. */
export interface ExitSigns {
  /** Stands in for `process.emit`. `emit` calls the listeners. */
  aroundEmit(name: unknown, argument: unknown, emit: () => boolean): boolean;
  /** Stands before `process.reallyExit`, and returns the code to exit with. */
  beforeReallyExit(code: number): number;
  /** Plain listeners, for Bun, which bypasses `process.emit`, and for when that is restored. */
  onBeforeExit(): void;
  onExit(code: number): void;
}

/** Undocumented, but Node, Bun and Deno have them, and much of npm relies on them. */
const internals = process as unknown as {
  _exiting?: boolean;
  emit(name: unknown, ...args: unknown[]): boolean;
  reallyExit(code?: number): void;
};

export function isExiting(): boolean {
  return internals._exiting === true;
}

export function reallyExit(code: number): void {
  internals.reallyExit(code);
}

export function exitListeners(): ((code: number) => void)[] {
  return listeners.call(process, 'exit' as never) as never;
}

/**
 * A listener alone is not enough: another can exit before it, throw, remove it or follow it. So the
 * two functions that every exit passes through are wrapped as well.
 */
export class ExitTraps {
  readonly #signs: ExitSigns;
  readonly #unwrapReallyExit: () => void;
  #emit: unknown;
  #innerEmit = internals.emit;

  constructor(signs: ExitSigns) {
    this.#signs = signs;
    this.#unwrapReallyExit = wrapReallyExit(signs);
    if (!process.versions.bun) return;
    const { removeAllListeners } = process;
    process.removeAllListeners = (...names) => {
      removeAllListeners.apply(process, names);
      this.set();
      return process;
    };
  }

  /** Puts the listeners last and the wrapper of `emit` outermost. Others may have been added since. */
  set(): void {
    const signs = this.#signs;
    listenLast('beforeExit', signs.onBeforeExit);
    listenLast('exit', signs.onExit);

    const { emit } = internals;
    if (emit !== this.#emit) {
      this.#innerEmit = emit;
      this.#emit = internals.emit = (name, ...args) =>
        signs.aroundEmit(name, args[0], () => emit.call(process, name, ...args));
    }
  }

  /** What others have added stays. */
  remove(): void {
    off.call(process, 'beforeExit', this.#signs.onBeforeExit);
    off.call(process, 'exit', this.#signs.onExit);
    if (internals.emit === this.#emit) internals.emit = this.#innerEmit;
    this.#unwrapReallyExit();
  }
}

/** Also wraps what is assigned later: signal-exit, for one, puts back the function that it first saw. */
function wrapReallyExit(signs: ExitSigns): () => void {
  let wrapper: typeof internals.reallyExit;
  let value: typeof wrapper;
  const set = (inner: typeof wrapper): void => {
    value = inner;
    wrapper = (code) => inner.call(process, signs.beforeReallyExit(Number(code) || 0));
  };
  set(internals.reallyExit);
  Object.defineProperty(process, 'reallyExit', { configurable: true, get: () => wrapper, set });
  return () => Object.defineProperty(process, 'reallyExit', { value, writable: true });
}

function listenLast(name: string, listener: (code: number) => void): void {
  off.call(process, name, listener);
  on.call(process, name, listener);
}
