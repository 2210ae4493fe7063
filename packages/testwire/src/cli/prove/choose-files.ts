import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { TestwireError } from '@testwire/events';
import { statOf } from '../stat-of.js';
import { filesOf } from './files-of.js';
import type { ProveFlags } from './prove-options.js';

/**
 * The files to run, in order: those that `--state` has `selected`, then those of the paths. Only a
 * selection can be empty. Prove passes when it finds no test; that is an error here.
 */
export async function chooseFiles(
  operands: readonly string[],
  selected: readonly string[] | undefined,
  flags: ProveFlags,
): Promise<string[]> {
  const paths = operands.length > 0 || selected ? await withListed(operands) : [usualFolder(flags)];
  const found = paths.flatMap((path) => filesOf(path, flags));
  // A command may be given anything, such as a URL.
  const missing = flags.exec?.trim() ? undefined : paths.find((path) => !existsSync(path));
  if (missing !== undefined) throw noTests(`There is no file or folder ${missing}.`);
  if (found.length === 0 && (operands.length > 0 || !selected) && !selected?.length)
    throw noTests(whyNone(paths, flags));

  const files = [...new Set([...(selected ?? []), ...found])];
  if (flags.shuffle) shuffle(files);
  return flags.reverse ? files.reverse() : files;
}

function usualFolder({ recurse }: ProveFlags): string {
  if (recurse) return '.';
  if (statOf('t')?.isDirectory()) return 't';
  throw noTests('No tests are named, and there is no folder t.');
}

/** The names on standard input come last, wherever the `-` stands. */
async function withListed(operands: readonly string[]): Promise<string[]> {
  const listed = operands.includes('-') ? (await text(process.stdin)).split(/\r?\n/) : [];
  return [...operands.filter((path) => path !== '-'), ...listed.filter(Boolean)];
}

function whyNone(folders: readonly string[], { ext = ['.t'], recurse }: ProveFlags): string {
  if (folders.length === 0) return 'No tests are named on standard input.';
  const advice = recurse ? 'Use' : 'Add -r to search the folders inside, or use';
  return `No file in ${folders.join(' or ')} ends in ${ext.join(' or ')}. ${advice} --ext for another ending.`;
}

function shuffle(files: string[]): void {
  for (let last = files.length - 1; last > 0; last--) {
    const other = Math.floor(Math.random() * (last + 1));
    [files[last], files[other]] = [files[other] as string, files[last] as string];
  }
}

function noTests(message: string): TestwireError {
  return new TestwireError('NO_TESTS', message);
}
