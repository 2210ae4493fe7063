import { resolve } from 'node:path';
import type { Shard } from '@testwire/harness-fact';
import { slashPath } from './slash-path.js';

/** Dealt out by name alone, so that every machine makes the same parts. */
export function shardOf(files: readonly string[], { index, count }: Shard): string[] {
  return files.toSorted().filter((_, at) => at % count === index - 1);
}

/** The same on every machine that deals the same parts from `files`, wherever its checkout is. */
export function digestOf(files: readonly string[], directory: string): string {
  const names = files.toSorted().map((file) => slashPath(directory, resolve(directory, file)));
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha256').update(names.join('\0')).digest('hex').slice(0, 16);
}
