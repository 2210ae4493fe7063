import { realProcess } from '../base/index.js';

const fs = realProcess.getBuiltinModule('node:fs');
const { basename, dirname, join, resolve } = realProcess.getBuiltinModule('node:path');

/** The same for every name and descriptor of one file; undefined if there is no such file. */
export function identityOf(file: string | number): string | undefined {
  try {
    const { dev, ino } =
      typeof file === 'number'
        ? fs.fstatSync(file, { bigint: true })
        : fs.statSync(file, { bigint: true });
    // Some file systems, and pipes on Windows, give every file the number 0.
    return ino ? `${dev}:${ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** The absolute `path` with its links resolved, also those to a file that does not exist yet. */
export function realPathOf(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || path === dirname(path)) throw error;
  }
  const folder = realPathOf(dirname(path));
  const own = join(folder, basename(path));
  const isLink = fs.lstatSync(own, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realPathOf(resolve(folder, fs.readlinkSync(own))) : own;
}
