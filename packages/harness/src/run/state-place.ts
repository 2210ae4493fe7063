import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { projectCacheFolder, userCacheFolder } from './cache-folder.js';

/** Where a project keeps its saved state. */
export interface StatePlace {
  path: string;
  /** An empty file, which says that no other project has a part in the state at `path`. */
  claim?: string;
  /** What is read until `path` exists: a state from when linked projects kept only one. */
  inherited?: string | undefined;
}

export function statePlaceOf(directory: string): StatePlace {
  const folder = projectCacheFolder(directory);
  if (!folder) return { path: join(userCacheFolder(), `${keyOf(directory)}.json`) };
  const [usual, claim] = [join(folder, 'state.json'), join(folder, 'state.claimed')];
  const real = realpathSync.native(directory);
  const owner = dirname(realpathSync.native(join(directory, 'node_modules')));
  if (owner === real) return { path: usual, claim };
  const path = join(folder, `state-${keyOf(real)}.json`);
  return { path, inherited: existsSync(claim) ? undefined : usual };
}

function keyOf(directory: string): string {
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha256').update(directory).digest('hex').slice(0, 32);
}
