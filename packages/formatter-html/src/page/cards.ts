// The sections of open cards: what a reader must see without looking for it.
import { type Child, element, section } from './dom.js';
import { itemView } from './item-view.js';
import { outcomeIcon, paged, problemList } from './parts.js';
import type { Item, Report } from './report.js';

const CARDS_A_PAGE = 25;

export function failuresSection(report: Report): HTMLElement | undefined {
  const { problems } = report.run;
  const items = report.files.flatMap((file) => failuresIn(report, file));
  if (items.length + problems.length === 0) return undefined;
  const ofRun =
    problems.length > 0 &&
    card([
      element('div', { class: 'head' }, outcomeIcon('failed'), element('h3', {}, 'The run')),
      element('div', { class: 'body' }, problemList(problems)),
    ]);
  return section('failures', 'Failures', ofRun, cards(report, items));
}

export function flakySection(report: Report): HTMLElement | undefined {
  const items = report.items.filter(({ kind, outcome }) => kind !== 'group' && outcome === 'flaky');
  return items.length > 0 ? section('flaky', 'Flaky', cards(report, items)) : undefined;
}

/** Those of a failed or flaky file are on its card already. */
export function warningsSection(report: Report): HTMLElement | undefined {
  const items = report.files.filter(
    ({ file, outcome }) => file.warnings.length > 0 && outcome !== 'failed' && outcome !== 'flaky',
  );
  return items.length > 0 ? section('warnings', 'Warnings', cards(report, items)) : undefined;
}

/** The file's own card comes first if it has a problem, and last if it may only explain its tests. */
function failuresIn(report: Report, item: Item): Item[] {
  if (item.outcome !== 'failed') return [];
  const tests = report
    .inside(item)
    .filter(({ kind, outcome }) => kind === 'test' && outcome === 'failed');
  const { problems, stderr, output, warnings, loggedWarnings } = item.file;
  if (problems.length > 0 || tests.length === 0) return [item, ...tests];
  const tellsMore = [stderr, output, warnings, loggedWarnings].some(({ length }) => length > 0);
  return tellsMore ? [...tests, item] : tests;
}

function cards(report: Report, items: Item[]): HTMLElement {
  return paged(items, CARDS_A_PAGE, (item) => card(itemView(report, item)));
}

function card(content: Child): HTMLElement {
  return element('article', { class: 'panel card' }, content);
}
