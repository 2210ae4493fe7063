import Module from 'node:module';
import { load } from '../load.js';
import { type SameThreadHooks, sameThreadHooks } from './import-hooks.js';
import { hookNode20 } from './node-20-hooks.js';
import { hookRequire } from './require-hooks.js';

/** For each major version, the first minor whose `registerHooks` leaves CommonJS working. */
const FIRST_SOUND_HOOKS: Record<number, number> = { 22: 23, 23: Infinity, 24: 12, 25: 1 };

/** Makes this thread run TypeScript and JSX, by `require` and by `import`. */
export function installLoader(): void {
  hookRequire();
  if (isHooksThread()) return;
  if (!hookSameThread() && !hookNode20(hookInThread)) hookInThread();
}

function hookSameThread(): boolean {
  const { registerHooks } = Module as { registerHooks?: (hooks: SameThreadHooks) => unknown };
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (!registerHooks || minor < (FIRST_SOUND_HOOKS[major] ?? 0)) return false;
  registerHooks(sameThreadHooks);
  return true;
}

function hookInThread(): void {
  const bundle = JSON.stringify(load.resolve('#loader'));
  const hooks = `export const { resolve, load } =
    process.getBuiltinModule('node:module').createRequire(${bundle})(${bundle}).threadHooks;`;
  Module.register(`data:text/javascript,${encodeURIComponent(hooks)}`);
}

/** Node runs what `--require` names in that thread too. Unlike a worker, it has no parent port. */
function isHooksThread(): boolean {
  // Only the main thread may abort, which is quicker to see than `worker_threads` is to load.
  if (!('disabled' in process.abort)) return false;
  return !process.getBuiltinModule('node:worker_threads').parentPort;
}
