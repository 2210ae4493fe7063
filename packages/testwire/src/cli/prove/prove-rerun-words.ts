import { basename, extname } from 'node:path';
import type { Command } from '@testwire/harness';
import { isOnPath, rerunWords } from '../run/rerun-words.js';
import type { ProveFlags } from './prove-options.js';

const SWITCHES = {
  lib: '-l',
  blib: '-b',
  merge: '-m',
  T: '-T',
  t: '-t',
  W: '-W',
  w: '-w',
} as const;

/** The command that runs `file` again, with the flags that change how it runs. */
export function proveRerunWords(
  file: string,
  { program }: Command,
  flags: ProveFlags,
  args: readonly string[],
): string[] {
  const { exec, merge, I: folders = [] } = flags;
  // For these a report adds `-t` and a test's name, which only plain `testwire` takes.
  const canChoose =
    program === process.execPath || /^(?:node|nodejs|bats)\b/.test(basename(program));
  if (canChoose && extname(file) !== '.tap') return rerunWords(file, { exec, merge }, args);
  return [
    // Where it is not installed, npx would otherwise fetch a package that has the bin's name.
    ...(isOnPath() ? [] : ['npx', '-p', 'testwire']),
    'testwire-prove',
    // They may name more files.
    ...(flags.hasRcFiles ? ['--norc'] : []),
    ...Object.entries(SWITCHES).flatMap(([key, it]) => (flags[key as keyof ProveFlags] ? it : [])),
    ...folders.flatMap((folder) => ['-I', folder]),
    ...(exec === undefined ? [] : ['--exec', exec]),
    file.startsWith('-') ? `./${file}` : file,
    ...(args.length > 0 ? ['::', ...args] : []),
  ];
}
