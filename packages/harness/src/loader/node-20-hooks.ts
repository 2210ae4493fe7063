import Module, { type LoadFnOutput, type LoadHookContext, type ResolveFnOutput } from 'node:module';
import { load } from '../load.js';
import { sameThreadHooks, threadHooks } from './import-hooks.js';

type Resolve = (specifier: string, parentURL?: string, attributes?: object) => ResolveFnOutput;

interface EsmLoader {
  resolve: Resolve;
  resolveSync: Resolve;
  load(url: string, context: Partial<LoadHookContext>): Promise<LoadFnOutput>;
  register(...args: unknown[]): unknown;
}

/**
 * Node 20 has no `registerHooks`, and the thread that `register` starts nearly doubles the time of
 * a test file. That line of Node no longer changes, so its own loader is given the hooks directly.
 * Returns false if the loader is out of reach. `useThread` takes over if the program registers
 * hooks of its own, which expect ours to come after them in their thread.
 */
export function hookNode20(useThread: () => void): boolean {
  const loader = takeLoader();
  if (!loader) return false;
  const original: EsmLoader = Object.getPrototypeOf(loader);

  const resolve: Resolve = (specifier, parentURL, importAttributes = {}) =>
    sameThreadHooks.resolve(`${specifier}`, { parentURL, conditions: [], importAttributes }, (name) =>
      original.resolve.call(loader, name, parentURL, importAttributes),
    );
  const hooks: EsmLoader = {
    resolve,
    resolveSync: resolve,
    async load(url, context) {
      const next = (_url: string, changes?: Partial<LoadHookContext>) =>
        original.load.call(loader, url, { ...context, ...changes });
      return { responseURL: url, ...(await threadHooks.load(url, context as LoadHookContext, next)) };
    },
    register(...args) {
      for (const name of Object.keys(hooks)) Reflect.deleteProperty(loader, name);
      useThread();
      return loader.register(...args);
    },
  };
  Object.assign(loader, hooks);
  return true;
}

function takeLoader(): EsmLoader | undefined {
  const exposures = process.execArgv.filter((word) => word === '--expose-internals').length;
  if (exposures === 0 || !process.version.startsWith('v20.')) return undefined;
  const hasThread = load('internal/options').getOptionValue('--experimental-loader').length > 0;
  const loader = load('internal/modules/esm/loader').getOrInitializeCascadedLoader();
  if (exposures === 1) hideInternals();
  return hasThread ? undefined : loader;
}

/** Nobody else asked for them, and a project may have an `internal/errors` of its own. */
function hideInternals(): void {
  const BuiltinModule = load('internal/modules/helpers').loadBuiltinModule('fs').constructor;
  const isPublic = (name: string) => !name.startsWith('internal/');
  const builtinModules = Object.freeze(Module.builtinModules.filter(isPublic));
  BuiltinModule.setRealmAllowRequireByUsers([
    ...builtinModules,
    ...BuiltinModule.getSchemeOnlyModuleNames(),
  ]);
  Object.assign(Module, { builtinModules });
}
