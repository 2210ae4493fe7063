import { lstatSync, statSync } from 'node:fs';
import { rawPath } from './raw-path.js';

/** Why no program could open the file at `path`, if its name is the cause. */
export function pathProblem(path: string): string | undefined {
  if (rawPath(path) !== path) return 'its path is not in UTF-8; rename it';
  try {
    statSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ELOOP') return 'its links lead in a loop';
    if (code === 'ENOENT' && lstatSync(path, { throwIfNoEntry: false }))
      return 'it is a link to a file that does not exist';
  }
  return undefined;
}
