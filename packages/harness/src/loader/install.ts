import Module from 'node:module';
import { load } from '../load.js';
import { type SameThreadHooks, sameThreadHooks } from './import-hooks.js';
import { hookRequire } from './require-hooks.js';
import { formatOf } from './resolve/manifest.js';

/** For each major version, the first minor whose `registerHooks` leaves CommonJS working. */
const FIRST_SOUND_HOOKS: Record<number, number> = { 22: 23, 23: Infinity, 24: 12, 25: 1 };

const { registerHooks } = Module as { registerHooks?: (hooks: SameThreadHooks) => unknown };

/** Makes this thread run TypeScript and JSX, by `require` and by `import`. */
export function installLoader(): void {
  let hasImportHooks = isHooksThread();
  const needImportHooks = (): void => {
    if (hasImportHooks) return;
    hasImportHooks = true;
    hookImport();
  };
  hookRequire(needImportHooks);
  if (hasSameThreadHooks() || startsByImport()) needImportHooks();
}

function hookImport(): void {
  if (hasSameThreadHooks()) {
    registerHooks?.(sameThreadHooks);
    return;
  }
  const bundle = JSON.stringify(load.resolve('#loader'));
  const hooks = `export const { resolve, load } =
    process.getBuiltinModule('node:module').createRequire(${bundle})(${bundle}).threadHooks;`;
  Module.register(`data:text/javascript,${encodeURIComponent(hooks)}`);
}

function hasSameThreadHooks(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  return registerHooks !== undefined && minor >= (FIRST_SOUND_HOOKS[major] ?? 0);
}

/** A thread for the hooks takes as long to start as Node does, so plain CommonJS goes without. */
function startsByImport(): boolean {
  const [, program] = process.argv;
  const switches = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  if (
    !program ||
    /--(?:import|(?:experimental-)?loader|experimental-default-type)\b/.test(switches)
  )
    return true;
  return formatOf(program) === 'module' || formatOf(`${program}.js`) === 'module';
}

/** Node runs what `--require` names in that thread too. Unlike a worker, it has no parent port. */
function isHooksThread(): boolean {
  const { isMainThread, parentPort } = process.getBuiltinModule('node:worker_threads');
  return !isMainThread && !parentPort;
}
