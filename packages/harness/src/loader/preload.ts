// The entry of the bundle that `--require` names, and that the thread for the hooks takes them from.
import { installLoader } from './install.js';

export { threadHooks } from './import-hooks.js';

installLoader();
