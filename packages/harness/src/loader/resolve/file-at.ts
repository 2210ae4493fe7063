import { extname, join, resolve } from 'node:path';
import { isDependency, isFile } from '../files.js';
import { manifestIn } from './manifest.js';

/** An import may name the file that `tsc` would write, and mean one of these. */
const SOURCE_EXTENSIONS: Record<string, string[]> = {
  '.js': ['.ts', '.tsx', '.js', '.jsx'],
  '.jsx': ['.tsx', '.ts', '.jsx', '.js'],
  '.mjs': ['.mts', '.mjs'],
  '.cjs': ['.cts', '.cjs'],
};
const SOURCE_FIRST = ['.ts', '.tsx', '.jsx', '.js', '.json'];
const BUILT_FIRST = ['.js', '.json', '.ts', '.tsx', '.jsx'];

/**
 * The file that an import of `path` means: itself, its source, itself with an extension, or the
 * entry of a folder. `prefersSource` decides between `a.ts` and an `a.js` beside it.
 */
export function fileAt(path: string, prefersSource: boolean): string | undefined {
  const isFolder = /[\\/]$/.test(path);
  return (isFolder ? undefined : plainFileAt(path, prefersSource)) ?? entryOf(path, prefersSource);
}

function plainFileAt(path: string, prefersSource: boolean): string | undefined {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  const sources = SOURCE_EXTENSIONS[extension]?.map((other) => stem + other);
  // What a package ships built is safer than its source, whose tsconfig.json is often left out.
  const added = prefersSource && !isDependency(path) ? SOURCE_FIRST : BUILT_FIRST;
  const completed = added.map((other) => path + other);
  const first = prefersSource ? (sources ?? (extension ? [] : completed)) : [];
  return [...first, path, ...(sources ?? []), ...completed].find(isFile);
}

function entryOf(directory: string, prefersSource: boolean): string | undefined {
  const { main } = manifestIn(directory) ?? {};
  const index = (folder: string) => plainFileAt(join(folder, 'index'), prefersSource);
  if (typeof main !== 'string') return index(directory);
  const path = resolve(directory, main);
  return plainFileAt(path, false) ?? index(path) ?? index(directory);
}
