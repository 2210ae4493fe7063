import { loadingModule } from './call-sites.js';
import type { EsmLoader, ModuleJob } from './node-internals.js';
import { fileURLToPath, fs, Module } from './originals.js';
import { isInstalled, isLibrary, ourPackageOf } from './ownership.js';

/** V8's status for an ES module that has run. */
const EVALUATED = 4;

type CommonJsCache = Record<string | symbol, NodeJS.Module | undefined>;

interface Loaded {
  /** Undefined for a module that is no plain file, such as one with a query in its URL. */
  path: string | undefined;
  hasRun(): boolean;
  /** V8 says that such a module has run when it has only reached its first `await`. */
  awaits?(): boolean;
  forget(): void;
}

/** The modules that the present file has brought into Node's two caches. */
export class LoadedModules {
  #loaded: Loaded[] = [];
  /** Those of them that are installed, and were not done when last looked at. */
  #pending: Loaded[] = [];
  #openImports = 0;
  /** The installed modules that were replaced or removed in `require.cache`. */
  #tampered: string[] = [];
  readonly #startedAt = Date.now();

  constructor(esmLoader: EsmLoader) {
    this.#noteRequires();
    this.#noteImports(esmLoader);
  }

  /** Whether an import has not settled, as when the entry module is stuck in an `await`. */
  get isImporting(): boolean {
    return this.#openImports > 0;
  }

  /** Whether the caller is run by the top level of an installed library, and so only once. */
  get isLibraryLoading(): boolean {
    const isDone = (it?: Loaded) => it?.hasRun() && !(this.isImporting && it.awaits?.());
    while (isDone(this.#pending.at(-1))) this.#pending.pop();
    return this.#pending.length > 0 && isInstalled(loadingModule() ?? '');
  }

  get paths(): string[] {
    return this.#loaded.flatMap(({ path }) => path ?? []);
  }

  /** What forgetting the project's modules would not undo. */
  lastingChange(): string | undefined {
    // Testwire enters its own bundle there, when it runs that from compiled code.
    const tampered = this.#tampered.find((path) => !ourPackageOf(path));
    if (tampered) return `it changed ${tampered} in require.cache`;
    for (const path of this.paths.filter((path) => !isLibrary(path))) {
      if (path.endsWith('.node')) return `it loaded the addon ${path}`;
      // Node remembers where a name led and what a package.json said, and cannot be made to forget.
      const changedAt = fs.statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? Infinity;
      if (changedAt > this.#startedAt) return `it loaded ${path}, which was written during the run`;
    }
    return undefined;
  }

  /** Makes Node load the project's modules anew, and any library that has not run to its end. */
  forgetProject(): void {
    for (const { path, hasRun, forget } of this.#loaded)
      if (path === undefined || !isLibrary(path) || !hasRun()) forget();
    this.#loaded = [];
    this.#pending = [];
    this.#tampered = [];
  }

  #add(loaded: Loaded): void {
    this.#loaded.push(loaded);
    if (loaded.path !== undefined && isInstalled(loaded.path)) this.#pending.push(loaded);
  }

  #noteRequires(): void {
    const owner = Module as unknown as { _cache: CommonJsCache };
    const cache = owner._cache;
    const noteTampering = (key: string | symbol): void => {
      if (isInstalled(String(key))) this.#tampered.push(String(key));
    };
    owner._cache = new Proxy(cache, {
      set: (_cache, key, module: NodeJS.Module) => {
        // Node enters a module before it runs it, so anything else is a mock.
        const isFromNode = module instanceof Module && !module.loaded && !cache[key];
        if (!isFromNode && cache[key] !== module) noteTampering(key);
        const path = String(key).includes('?') ? undefined : String(key);
        this.#add({ path, hasRun: () => module?.loaded, forget: () => delete cache[key] });
        return Reflect.set(cache, key, module);
      },
      deleteProperty: (_cache, key) => {
        if (cache[key]?.loaded) noteTampering(key);
        return Reflect.deleteProperty(cache, key);
      },
    });
  }

  #noteImports(loader: EsmLoader): void {
    const { loadCache, import: importModule } = loader;
    const { set } = loadCache;
    const value = (url: string, type: string | undefined, job: ModuleJob): unknown => {
      if (!url.startsWith('node:')) {
        this.#add({
          path: /^file:[^?#]*$/.test(url) ? fileURLToPath(url) : undefined,
          hasRun: () => job.module?.getStatus() === EVALUATED,
          awaits: () => job.module?.isGraphAsync?.() ?? job.module?.hasAsyncGraph ?? true,
          forget: () => Map.prototype.delete.call(loadCache, url),
        });
      }
      return set.call(loadCache, url, type, job);
    };
    Object.defineProperty(loadCache, 'set', { value });
    loader.import = (...args) => this.#counted(() => importModule.apply(loader, args));
    const { importForEntryPoint } = loader;
    if (!importForEntryPoint) return;
    loader.importForEntryPoint = (...args) => {
      const job = importForEntryPoint.apply(loader, args);
      const run = job?.run;
      if (job && run) job.run = (...words) => this.#counted(async () => run.apply(job, words));
      return job;
    };
  }

  #counted(importing: () => Promise<unknown>): Promise<unknown> {
    this.#openImports++;
    return importing().finally(() => this.#openImports--);
  }
}
