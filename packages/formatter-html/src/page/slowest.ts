import { type Child, element, section } from './dom.js';
import { duration, linkTo, outcomeIcon } from './parts.js';
import { fileOf, type Item, type Report } from './report.js';

const SHOWN = 10;

export function slowestSection(report: Report): HTMLElement | undefined {
  const tests = slowestOf(timedTests(report));
  const files = report.files.length > 1 ? slowestOf(report.files) : [];
  if (tests.length + files.length === 0) return undefined;
  const rankings = [ranking(report, 'Tests', tests), ranking(report, 'Files', files)];
  return section('slowest', 'Slowest', element('div', { class: 'rankings' }, rankings));
}

/** The innermost items that have a time: tests, or the subtests around untimed assertions. */
function timedTests({ items }: Report): Item[] {
  const timed = items.filter(({ kind, durationMs }) => kind !== 'file' && durationMs !== undefined);
  return timed.filter(({ end }, at) => (timed[at + 1]?.index ?? end) >= end);
}

function slowestOf(items: Item[]): Item[] {
  const slowest: Item[] = [];
  for (const item of items) {
    if (timeOf(item) <= timeOf(slowest[SHOWN - 1])) continue;
    slowest.splice(slowest.findLastIndex((it) => timeOf(it) >= timeOf(item)) + 1, 0, item);
    slowest.splice(SHOWN);
  }
  return slowest;
}

function timeOf(item: Item | undefined): number {
  return item?.durationMs ?? 0;
}

function ranking(report: Report, title: string, items: Item[]): Child {
  const rows = items.map((item) => {
    const meter = element('span', { class: 'meter' });
    meter.style.width = `${(100 * timeOf(item)) / timeOf(items[0])}%`;
    const file = item.kind !== 'file' && element('span', { class: 'file' }, fileOf(item).name);
    const titles = element('div', { class: 'titles' }, linkTo(report, item), file);
    return element('li', {}, outcomeIcon(item.outcome), titles, duration(item.durationMs), meter);
  });
  return (
    rows.length > 0 &&
    element('div', { class: 'panel' }, element('h3', {}, title), element('ol', {}, rows))
  );
}
