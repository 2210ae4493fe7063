import type { FileOutcome } from '@testwire/events';
import { printable } from '../base/index.js';
import type { FinishedTest } from './finished.js';
import { shellWords } from './text/shell-words.js';

const LONGEST_STEP = 200;

/** The line for a shell that runs `file` again: only `test`, if the file can choose. */
export function rerunCommand(
  { rerun, grepReaches }: FileOutcome,
  test: FinishedTest | readonly string[] = [],
): string | undefined {
  if (!rerun) return undefined;
  const { path, standsFor } = 'path' in test ? test : { path: test, standsFor: undefined };
  const isReached = grepReaches === 'tests' || standsFor === 'subtest';
  const names = !grepReaches || standsFor === 'file' ? [] : isReached ? path : path.slice(0, -1);
  // Without the steps from a name that cannot be typed, the pattern runs more, and never less.
  const end = names.findIndex((it) => !it || it.length > LONGEST_STEP || printable(it) !== it);
  const pattern = (end < 0 ? names : names.slice(0, end)).join(' > ');
  const at = rerun.includes('::') ? rerun.indexOf('::') : rerun.length;
  return shellWords(pattern ? rerun.toSpliced(at, 0, '-t', pattern) : rerun);
}
