import { type Stats, statSync } from 'node:fs';

/** Follows links. Undefined if nothing is there, or a link leads nowhere or round in a loop. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
