import { realProcess, withoutStubs } from '@testwire/formatter/base';

/** A run of lines that are in both texts, only in the expected one, or only in the actual one. */
export interface Hunk {
  sign: ' ' | '-' | '+';
  lines: string[];
}

/** A diff takes time in proportion to the lines times the edits, so both are capped. */
const MOST_EDITS = 200;
const MOST_LINES = 5000;

/** The hunks that lead from `expected` to `actual`, in time that is linear in their size. */
export function hunksOf(expected: string[], actual: string[]): Hunk[] {
  const [head, tail] = commonEnds(expected, actual);
  const removed = expected.slice(head, expected.length - tail);
  const added = actual.slice(head, actual.length - tail);
  const hunks: Hunk[] = [
    { sign: ' ', lines: expected.slice(0, head) },
    ...(shortestDiff(removed, added) ?? diffInStep(removed, added)),
    { sign: ' ', lines: expected.slice(expected.length - tail) },
  ];
  return hunks.filter(({ lines }) => lines.length > 0);
}

/** How many items two sequences share at their start, and how many more at their end. */
export function commonEnds(a: ArrayLike<string>, b: ArrayLike<string>): [number, number] {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [head, tail];
}

let library: typeof import('diff') | undefined;

function shortestDiff(removed: string[], added: string[]): Hunk[] | undefined {
  const size = Math.max(removed.length, added.length);
  const maxEditLength = Math.min(MOST_EDITS, Math.ceil((MOST_EDITS * MOST_LINES) / size) + 10);
  // A run without failures never pays for loading it. The running test may have stubbed `fs`.
  library ??= withoutStubs(() =>
    realProcess.getBuiltinModule('node:module').createRequire(import.meta.url)(
      'diff/lib/diff/array.js',
    ),
  );
  return library?.diffArrays(removed, added, { maxEditLength })?.map((change) => ({
    sign: change.added ? '+' : change.removed ? '-' : ' ',
    lines: change.value,
  }));
}

/** Compares line by line, which is true but not shortest where lines have moved. */
function diffInStep(removed: string[], added: string[]): Hunk[] {
  const hunks: Hunk[] = [];
  const size = Math.max(removed.length, added.length);
  for (let start = 0, end = 0; start < size; start = end) {
    const isSame = removed[start] === added[start];
    while (end < size && (removed[end] === added[end]) === isSame) end++;
    hunks.push({ sign: isSame ? ' ' : '-', lines: removed.slice(start, end) });
    if (!isSame) hunks.push({ sign: '+', lines: added.slice(start, end) });
  }
  return hunks;
}
