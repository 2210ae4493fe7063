import { fs } from './originals.js';
import { isLibrary } from './ownership.js';

/** Node's `fetch` keeps its connections there, and the `undici` package may put a mock there. */
const DISPATCHER = /^undici\.globalDispatcher\./;

/**
 * Whether a new global is only where a library keeps its own state, as with `__zod_globalConfig`,
 * and so no more shared than the library is. `paths` are the modules that the file has loaded.
 * Nothing tells who has set a global, so this goes by whose source names it.
 */
export function isLibraryGlobal(key: string | symbol, paths: readonly string[]): boolean {
  const name = typeof key === 'symbol' ? Symbol.keyFor(key) : key.startsWith('__') && key;
  if (!name) return false;
  const namesIt = (path: string): boolean => fs.readFileSync(path, 'latin1').includes(name);
  if (DISPATCHER.test(name)) return !paths.some(namesIt);
  return !paths.some((path) => !isLibrary(path) && namesIt(path)) && paths.some(namesIt);
}
