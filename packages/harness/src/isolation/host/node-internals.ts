import { load } from '../../load.js';
import { hideInternals } from '../../loader/hide-internals.js';

export type Eventual<Value> = Value | Promise<Value>;

/** One ES module, from the moment that it is asked for. */
export interface ModuleJob {
  readonly module?: {
    getStatus(): number;
    /** Whether it or one of its imports has a top-level `await`, before Node 24 and since. */
    isGraphAsync?(): boolean;
    hasAsyncGraph?: boolean;
  };
  run?(...args: unknown[]): unknown;
}

export interface EsmLoader {
  readonly loadCache: { set(url: string, type: string | undefined, job: ModuleJob): unknown };
  import(...args: unknown[]): Promise<unknown>;
  /** In place of `import` on Node 26. It gives a job, still to be run, if the entry awaits. */
  importForEntryPoint?(...args: unknown[]): ModuleJob | undefined;
  /** Private from Node 24 on. */
  resolve?(specifier: string, parentUrl?: string, attributes?: object): Eventual<{ url: string }>;
  load?(url: string, context: object): Eventual<object>;
}

export interface BuiltinModule {
  readonly id: string;
  readonly exports: object;
  /** Called whenever a program asks for the module, in any way. */
  compileForPublicLoader(this: BuiltinModule): unknown;
  /** Brings what `import` gives up to date with `exports`. */
  syncExports(): void;
}

/** All that the host uses of what `--expose-internals` lays open. */
export interface NodeInternals {
  readonly esmLoader: EsmLoader;
  readonly builtinPrototype: BuiltinModule;
}

/**
 * Node has no public way to forget an ES module. A query in its URL would load it again, but would
 * show in `import.meta.url` and in stacks, and no copy would ever be freed. Returns undefined
 * for a version of Node that is built otherwise.
 */
export function nodeInternals(): NodeInternals | undefined {
  try {
    const esmLoader = load('internal/modules/esm/loader').getOrInitializeCascadedLoader();
    const builtin = load('internal/modules/helpers').loadBuiltinModule('fs');
    hideInternals();
    const builtinPrototype = Object.getPrototypeOf(builtin);
    // This throws unless the cache is a map.
    Map.prototype.has.call(esmLoader.loadCache, '');
    const { compileForPublicLoader, syncExports } = builtinPrototype;
    const methods = [esmLoader.import, compileForPublicLoader, syncExports];
    const isKnown = methods.every((method) => typeof method === 'function');
    return isKnown ? { esmLoader, builtinPrototype } : undefined;
  } catch {
    return undefined;
  }
}
