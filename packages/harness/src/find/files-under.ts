import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf, TestwireError } from '@testwire/events';
import type { IsIgnored } from './git-ignored.js';
import { rawPath } from './raw-path.js';
import { slashPath } from './slash-path.js';
import { SHARED_TEST_FOLDERS, TEST_FOLDERS } from './test-names.js';

/** Folders that hold no tests of the project's own. */
export const LEFT_OUT: readonly string[] = ['node_modules', 'fixtures', 'fixture', '__fixtures__'];

/**
 * The files below `top`, apart from what is hidden, ignored, left out or another repository. A
 * folder is listed again only where a link brings it into a folder of tests.
 */
export function filesUnder(top: string, isIgnored: IsIgnored): string[] {
  const files: string[] = [];
  /** The names under which each folder has been listed. */
  const visited = new Map<string, string[]>();
  // Links wait until the end, so that a folder is found under its own name if it can be.
  const roots = [top];

  const visit = (folder: string, root: string): void => {
    const real = realPathOf(folder);
    const earlier = visited.get(real) ?? [];
    if (earlier.some((name) => claimOf(top, name) >= claimOf(top, folder))) return;
    // A link that leads back up would turn all of the project into tests.
    if (earlier.length > 0 && join(realPathOf(dirname(root)), '/').startsWith(join(real, '/')))
      return;
    const names = [...earlier, folder];
    visited.set(real, names);
    for (const entry of entriesOf(folder)) {
      if (entry.name.startsWith('.')) continue;
      if (names.some((name) => isIgnored(join(name, entry.name), entry.isDirectory()))) continue;
      const path = join(folder, entry.name);
      const isLink = entry.isSymbolicLink();
      const target = isLink && existsSync(rawPath(path)) ? statSync(rawPath(path)) : entry;
      // A broken link counts as a file: if it names a test, that should fail and not vanish.
      if (target.isFile() || target.isSymbolicLink()) files.push(path);
      if (!target.isDirectory() || LEFT_OUT.includes(entry.name)) continue;
      if (existsSync(join(path, '.git'))) continue;
      if (isLink) roots.push(path);
      else visit(path, root);
    }
  };
  for (const root of roots) visit(root, root);
  return files;
}

/** Keeps the first of the names that links to its folder give a file. */
export function onceEach(files: readonly string[]): string[] {
  const folders = new Map(Array.from(new Set(files.map(dirname)), (it) => [it, realPathOf(it)]));
  const firsts = new Map<string, string>();
  for (const file of files) {
    const real = `${folders.get(dirname(file))}/${basename(file)}`;
    if (!firsts.has(real)) firsts.set(real, file);
  }
  return [...firsts.values()];
}

/** The higher, the more of its files are tests for being in `folder`. */
function claimOf(top: string, folder: string): number {
  const names = slashPath(top, folder).split('/');
  if (TEST_FOLDERS.includes(names[0] as string)) return 2;
  return Number(names.some((name) => SHARED_TEST_FOLDERS.includes(name)));
}

function realPathOf(folder: string): string {
  return realpathSync.native(rawPath(folder));
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(rawPath(folder), { withFileTypes: true });
  } catch (cause) {
    throw new TestwireError(
      'FOLDER_NOT_READABLE',
      `Cannot look for tests in ${folder}; exclude it if it holds none. ${messageOf(cause)}`,
      { cause },
    );
  }
}
