import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { messageOf, TestwireError } from '@testwire/events';
import { statOf } from '../stat-of.js';
import type { ProveFlags } from './prove-options.js';

type SearchFlags = Pick<ProveFlags, 'ext' | 'recurse'>;

/** The files that a path stands for, named and sorted as by prove. What is no folder is itself. */
export function filesOf(path: string, { ext = ['.t'], recurse }: SearchFlags): string[] {
  if (!statOf(path)?.isDirectory()) return [path];
  const found = recurse ? filesUnder(path.replace(/\/+$/, '')) : filesIn(canonical(path));
  return found
    .filter((file) => ext.some((ending) => file.endsWith(ending)))
    .sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
}

function filesIn(folder: string): string[] {
  return entriesIn(folder)
    .filter(({ name }) => !name.startsWith('.'))
    .map(({ name }) => `${folder}/${name}`)
    .filter((path) => !statOf(path)?.isDirectory());
}

/** A folder that links lead to again is searched once. */
function filesUnder(root: string): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  const folders = [root];
  for (const folder of folders) {
    const real = realpathSync(`${folder}/`);
    if (seen.has(real)) continue;
    seen.add(real);
    for (const entry of entriesIn(folder)) {
      const path = `${folder}/${entry.name}`;
      // A link that leads nowhere, such as an editor's lock, is neither.
      const target = entry.isSymbolicLink() ? statOf(path) : entry;
      if (target?.isDirectory()) folders.push(path);
      else if (target?.isFile()) files.push(path);
    }
  }
  return files;
}

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(`${folder}/`, { withFileTypes: true });
  } catch (cause) {
    throw new TestwireError('NO_TESTS', `Cannot search ${folder}: ${messageOf(cause)}`, { cause });
  }
}

/** Without `.` parts and spare slashes. A `..` stays, since it may follow a link. */
function canonical(folder: string): string {
  const parts = folder.split('/').filter((part) => part !== '' && part !== '.');
  return (
    (folder.startsWith('/') ? ['', ...parts] : parts).join('/') || (folder[0] === '.' ? '.' : '')
  );
}
