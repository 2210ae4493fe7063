import { statSync } from 'node:fs';
import { rawPath } from './raw-path.js';

/** Why no program could open the file at `path`, if its name is the cause. */
export function pathProblem(path: string): string | undefined {
  if (rawPath(path) !== path) return 'its path is not in UTF-8; rename it';
  try {
    statSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ELOOP') return 'its links lead in a loop';
  }
  return undefined;
}
