import { cleanLine, durationText, safeLine } from '@testwire/failure-view';
import type { FinishedRun } from '@testwire/formatter';
import { countsView } from './counts-view.js';
import { fileName } from './file-line.js';
import { item } from './text/blocks.js';
import { paragraphs, wrap } from './text/layout.js';
import type { Style } from './text/style.js';

export const MOST_NAMED_FILES = 20;
const MOST_NAMED_HELPERS = 3;

/** The problems and the totals of a run. `failedFiles` names the first of those that failed. */
export function summaryView(
  run: FinishedRun,
  failedFiles: string[],
  countsNote: string | undefined,
  style: Style,
): string[] {
  const { paint } = style;
  const row = (label: string, text: string): string => `${paint('dim', label.padEnd(6))} ${text}`;
  const verdict = run.ok ? paint(['green', 'bold'], 'PASSED') : paint(['red', 'bold'], 'FAILED');
  return paragraphs(
    run.problems.flatMap(({ message }) => item('failure', safeLine(message), style)),
    // A note may hold a command to paste, so it is neither wrapped nor cut.
    ...(run.notes ?? []).map((note) => note.split('\n').map(cleanLine)),
    helpersView(run.helpers ?? []).map((line) => paint('dim', line)),
    [
      ...failedList(run, failedFiles, style).map((name, index) => row(index ? '' : 'Failed', name)),
      row('Files', countsView(run.fileCounts, paint) || 'none'),
      row('Tests', countsView(run.counts, paint) || 'none'),
      ...wrap(countsNote ?? '', style.columns - 7)
        .filter(Boolean)
        .map((line) => row('', paint('dim', line))),
      `${verdict} in ${durationText(run.durationMs)}`,
    ],
  );
}

function helpersView(helpers: string[]): string[] {
  const { length } = helpers;
  if (length === 0) return [];
  const names = helpers.slice(0, MOST_NAMED_HELPERS).map(fileName).join(', ');
  const rest = length > MOST_NAMED_HELPERS ? ` and ${length - MOST_NAMED_HELPERS} more` : '';
  return [`${length === 1 ? '1 helper has' : `${length} helpers have`} no tests: ${names}${rest}`];
}

/** Their own lines may have scrolled away, unless there was only one file. */
function failedList({ fileCounts }: FinishedRun, failedFiles: string[], style: Style): string[] {
  const { failed, flaky, passed, skipped } = fileCounts;
  if (failed + flaky + passed + skipped < 2) return [];
  const names = failedFiles.map((name) => style.paint('red', fileName(name)));
  return failed > names.length ? [...names, `… ${failed - names.length} more`] : names;
}
