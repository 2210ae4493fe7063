import { existsSync, readdirSync } from 'node:fs';
import { extname, posix, resolve } from 'node:path';
import type { SavedState } from '../run/saved-state.js';
import { excludedBy } from './ignore-rules.js';
import { isNamedLikeTest } from './test-names.js';

/**
 * The failures on record, wherever they are. One that is gone may have been renamed, so the tests
 * of its kind in its folder stand in for it.
 */
export function recordedFailures(
  saved: SavedState,
  directory: string,
  exclude: readonly string[],
): string[] {
  const exists = (name: string): boolean => existsSync(resolve(directory, name));
  const testsBeside = (gone: string): string[] => {
    const folder = posix.dirname(gone);
    const entries = exists(`${folder}/.`)
      ? readdirSync(resolve(directory, folder), { withFileTypes: true })
      : [];
    return entries
      .filter((it) => it.isFile() && extname(it.name) === extname(gone) && isNamedLikeTest(it.name))
      .map(({ name }) => posix.join(folder, name));
  };
  const isExcluded = excludedBy(exclude, directory);
  return saved.failures
    .flatMap((name) => (exists(name) ? name : testsBeside(name)))
    .filter((name) => !isExcluded(resolve(directory, name), false));
}
