import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

/** Where a project keeps its saved state. */
export interface StatePlace {
  path: string;
  /** An empty file, which says that no other project has a part in the state at `path`. */
  claim?: string;
  /** What is read until `path` exists: a state from when linked projects kept only one. */
  inherited?: string | undefined;
}

/** A project without `node_modules`, such as one in Perl, is not given one. */
export function statePlaceOf(directory: string): StatePlace {
  const modules = join(directory, 'node_modules');
  if (!existsSync(modules)) {
    const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
    return { path: join(cache, 'testwire', `${keyOf(directory)}.json`) };
  }
  const folder = join(modules, '.cache', 'testwire');
  const [usual, claim] = [join(folder, 'state.json'), join(folder, 'state.claimed')];
  const real = realpathSync.native(directory);
  if (dirname(realpathSync.native(modules)) === real) return { path: usual, claim };
  const path = join(folder, `state-${keyOf(real)}.json`);
  return { path, inherited: existsSync(claim) ? undefined : usual };
}

function keyOf(directory: string): string {
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha256').update(directory).digest('hex').slice(0, 32);
}
