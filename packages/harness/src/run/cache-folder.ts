import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** The cache folder inside a project. One without `node_modules`, as in Perl, is not given one. */
export function projectCacheFolder(directory: string): string | undefined {
  const modules = join(directory, 'node_modules');
  return existsSync(modules) ? join(modules, '.cache', 'testwire') : undefined;
}

/** The cache folder that the user's other projects share. */
export function userCacheFolder(): string {
  const { homedir } = process.getBuiltinModule('node:os');
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'testwire');
}
