import type { ImportAttributes, LoadFnOutput, ResolveFnOutput } from 'node:module';
import { fileURLToPath } from 'node:url';
import { load } from '../load.js';
import { readText } from './files.js';
import { hideInternals } from './hide-internals.js';
import { type HookContext, sameThreadHooks, threadHooks } from './import-hooks.js';

type Resolve = (
  specifier: string,
  parentURL?: string,
  attributes?: ImportAttributes,
) => ResolveFnOutput;

interface EsmLoader {
  resolve: Resolve;
  resolveSync: Resolve;
  load(url: string, context: HookContext): Promise<LoadFnOutput>;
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
    sameThreadHooks.resolve(`${specifier}`, { parentURL, importAttributes }, (name) =>
      original.resolve.call(loader, name, parentURL, importAttributes),
    );
  // Node reads each module in four turns of its thread pool, which takes longer than to wait.
  const loadByNode: EsmLoader['load'] = async (url, context) =>
    context.format === 'module' && url.startsWith('file:')
      ? { format: 'module', source: readText(fileURLToPath(url)).replace(/^\uFEFF/, '') }
      : original.load.call(loader, url, context);
  const hooks: EsmLoader = {
    resolve,
    resolveSync: resolve,
    async load(url, context) {
      return { responseURL: url, ...(await threadHooks.load(url, context, loadByNode)) };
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
