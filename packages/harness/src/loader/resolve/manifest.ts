import { basename, dirname, join } from 'node:path';
import { isFile, readText } from '../files.js';
import { memoize } from '../memoize.js';

export type Format = 'module' | 'commonjs';

interface Manifest {
  type?: unknown;
  main?: unknown;
  exports?: unknown;
  tsconfig?: unknown;
}

/** The `package.json` of that very folder. */
export function manifestIn(directory: string): Manifest | undefined {
  const file = join(directory, 'package.json');
  if (!isFile(file)) return undefined;
  try {
    return JSON.parse(readText(file).replace(/^\uFEFF/, '')) ?? {};
  } catch (cause) {
    throw new Error(`Cannot read ${file}: ${(cause as Error).message}`, { cause });
  }
}

/** By the extension, or else by the `type` of the package. The file's syntax has no say. */
export function formatOf(file: string): Format {
  if (/\.m[jt]s$/.test(file)) return 'module';
  return /\.c[jt]s$/.test(file) ? 'commonjs' : formatIn(dirname(file));
}

const formatIn: (directory: string) => Format = memoize((directory) => {
  if (basename(directory) === 'node_modules') return 'commonjs';
  const manifest = manifestIn(directory);
  if (manifest) return manifest.type === 'module' ? 'module' : 'commonjs';
  return dirname(directory) === directory ? 'commonjs' : formatIn(dirname(directory));
});
