import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';

/**
 * What opens the file that a listing of folders has called `path`. That is `path` itself, unless
 * decoding has replaced bytes of it that are not UTF-8.
 */
export function rawPath(path: string): string | Buffer {
  if (!path.includes('\uFFFD') || existsSync(path)) return path;
  const folder = rawPath(dirname(path));
  const names = existsSync(folder) ? readdirSync(folder, 'buffer') : [];
  const name = names.find((bytes) => bytes.toString() === basename(path));
  return name ? Buffer.concat([Buffer.from(folder), Buffer.from(sep), name]) : path;
}
