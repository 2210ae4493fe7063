import { CodeCache } from './code-cache.js';

/** Where `@testwire/tools` looks for steps to take at the end of a run. */
const UNSAVED_CODE = Symbol.for('testwire.unsaved-code.v1');

/** The part of Node's `Module` that has no types. */
interface Compilable extends NodeJS.Module {
  _compile(source: string, file: string): void;
}

/**
 * Runs the CommonJS bundle `file` with the code that V8 compiled for it in an earlier program, and
 * returns its exports. Returns nothing where the bundle has to go through `require` instead.
 */
export function loadCompiled(file: string, require: NodeJS.Require): object | undefined {
  if (!canUseCache()) return undefined;
  const source = process.getBuiltinModule('node:fs').readFileSync(file);
  const cache = new CodeCache(file, source);
  const cachedData = cache.read();
  const { Script } = process.getBuiltinModule('node:vm');
  const script = new Script(`(function (exports, require, __filename) {${source}\n})`, {
    filename: file,
    ...(cachedData && { cachedData }),
  });
  // V8 compiles a function at its first call, so the code is worth saving only after a run.
  if (!cachedData || script.cachedDataRejected) {
    const realm = globalThis as { [UNSAVED_CODE]?: (() => void)[] };
    realm[UNSAVED_CODE] ??= [];
    realm[UNSAVED_CODE].push(() => cache.write(() => script.createCachedData()));
  }

  const exports = {};
  if (process.sourceMapsEnabled) registerSourceMap(file, exports);
  script.runInThisContext()(exports, require, file);
  return exports;
}

function canUseCache(): boolean {
  const { env, versions } = process;
  // Coverage is counted by code that V8 adds as it compiles, and by offsets into the bare source.
  if (env.NODE_V8_COVERAGE || env.NODE_DISABLE_COMPILE_CACHE) return false;
  if (versions.bun || versions.deno) return false;
  // In a sandbox such as jest's, a script would run outside it.
  return process.getBuiltinModule?.('node:vm').Script instanceof Function;
}

/** Node reads a map only for what it compiles as a module, and keeps it as long as that module. */
function registerSourceMap(file: string, exports: object): void {
  const { Module, createRequire } = process.getBuiltinModule('node:module');
  const { basename } = process.getBuiltinModule('node:path');
  const module = new Module(file) as Compilable;
  module._compile(`//# sourceMappingURL=${basename(file)}.map`, file);
  // Under some loader hooks, a module's own `require` has no cache.
  createRequire(file).cache[file] = Object.assign(module, {
    filename: file,
    exports,
    loaded: true,
  });
}
