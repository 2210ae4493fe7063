import { durationText } from '@testwire/failure-view';
import type { RunData } from '../page-data.js';
import { countsText, numberText, plural, verdictOf } from '../wording.js';
import { addressOf } from './address.js';
import { type Child, element } from './dom.js';
import type { Report } from './report.js';

const COUNTED = ['failed', 'passed', 'skipped', 'todo'] as const;

/** The verdict, the counts and the notes of the run. */
export function summaryView(report: Report): HTMLElement {
  const { run } = report;
  const outcome = run.ok ? 'passed' : 'failed';
  const verdict = element(
    'div',
    { class: `verdict ${outcome}` },
    element('span', { class: `icon ${outcome}` }),
    element(
      'div',
      {},
      element('h1', {}, verdictOf(run)),
      element('p', { class: 'muted' }, factsOf(run)),
    ),
  );
  const counts = COUNTED.map((counted) => {
    const count = run.counts[counted];
    const href = addressOf(report, { outcome: counted });
    const link = element('a', { href }, element('strong', {}, numberText(count)), ' ', counted);
    return element('li', { class: count > 0 ? counted : undefined }, link);
  });
  return element(
    'div',
    { class: 'summary' },
    verdict,
    element('ul', { class: 'counts', 'aria-label': 'Tests' }, counts),
    shareBar(run),
    run.notes.map((note) => element('pre', { class: 'box note' }, note)),
  );
}

function factsOf({ fileCounts, durationMs, startedAt, shard }: RunData): Child {
  const { passed, failed, flaky, skipped } = fileCounts;
  const files = passed + failed + flaky + skipped;
  const start = new Date(startedAt ?? Number.NaN);
  return [
    files > 0 ? `${plural(files, 'file')}: ${countsText(fileCounts)}` : 'No files',
    shard && `shard ${shard}`,
    typeof durationMs === 'number' && durationText(durationMs),
    !Number.isNaN(start.getTime()) &&
      start.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
  ]
    .filter(Boolean)
    .map((fact, index) => [index > 0 && ' · ', element('span', {}, fact)]);
}

function shareBar({ counts }: RunData): HTMLElement {
  const shares = COUNTED.filter((outcome) => counts[outcome] > 0).map((outcome) => {
    const share = element('span', { class: outcome });
    share.style.flexGrow = String(counts[outcome]);
    return share;
  });
  return element('div', { class: 'shares' }, shares);
}
