import { chdir, cwd } from './originals.js';

/** Calls `step` with `directory` as the working directory, which a test may have left. */
export function inDirectory(directory: string, step: () => void): void {
  const current = workingDirectory();
  const hasMoved = current !== directory && enter(directory);
  try {
    step();
  } finally {
    if (hasMoved && current) enter(current);
  }
}

/** Undefined if it has been removed. */
export function workingDirectory(): string | undefined {
  try {
    return cwd();
  } catch {
    return undefined;
  }
}

function enter(directory: string): boolean {
  try {
    chdir.call(process, directory);
    return true;
  } catch {
    // It has been removed, or this is a worker thread.
    return false;
  }
}
