import { durationText } from '@testwire/failure-view';
import type { FileData, TestDetails } from '../page-data.js';
import { countsText } from '../wording.js';
import { type Child, element } from './dom.js';
import { explanationView } from './explanation.js';
import {
  duration,
  labelled,
  linkTo,
  outcomeIcon,
  paged,
  problemList,
  rerunBlock,
  textBlock,
} from './parts.js';
import { fileOf, type Item, type Outcome, type Report } from './report.js';

const FAILURES_A_PAGE = 10;

/** The head and the body that tell all that is known of an item. */
export function itemView(report: Report, item: Item): HTMLElement[] {
  const title = element('h3', {}, linkTo(report, item));
  const file =
    item.kind !== 'file' && element('span', { class: 'file' }, linkTo(report, fileOf(item)));
  const titles = element('div', { class: 'titles' }, title, file);
  return [
    element('div', { class: 'head' }, outcomeIcon(item.outcome), titles, duration(item.durationMs)),
    element('div', { class: 'body' }, detailsOf(report, item)),
  ];
}

function detailsOf(report: Report, item: Item): Child {
  if (item.kind === 'file') return fileDetails(item.file);
  if (item.kind === 'group') return groupDetails(report.inside(item));
  const details = report.detailsOf(item);
  return details
    ? testDetails(item, details)
    : element('p', { class: 'muted' }, `Outcome: ${item.outcome}`);
}

function testDetails({ name, outcome }: Item, details: TestDetails): Child {
  const { reason, failures, earlierFailures, output, rerun } = details;
  return [
    reason && element('p', {}, `${outcome === 'todo' ? 'Todo' : 'Skipped'}: ${reason}`),
    failures.length > 0 &&
      paged(failures, FAILURES_A_PAGE, (failure) => explanationView(failure, name)),
    earlierFailures.map((failure, index) =>
      attemptView(`Attempt ${index + 1} failed`, explanationView(failure, name)),
    ),
    textBlock('Output', output),
    rerunBlock(rerun),
  ];
}

function groupDetails(inside: Item[]): Child {
  const counts: Partial<Record<Outcome, number>> = {};
  for (const { kind, outcome } of inside)
    if (kind === 'test') counts[outcome] = (counts[outcome] ?? 0) + 1;
  return element('p', {}, `Tests: ${countsText(counts)}`);
}

function fileDetails(file: FileData): Child {
  const facts = [
    `Tests: ${countsText(file.counts) || 'none'}`,
    file.project && `project ${file.project}`,
    file.shard && `shard ${file.shard}`,
    file.job && `job ${file.job}`,
  ];
  return [
    problemList(file.problems),
    element('p', { class: 'muted' }, facts.filter(Boolean).join(' · ')),
    file.skip && element('p', {}, `Skipped: ${file.skip}`),
    attemptsView(file),
    textBlock('Warnings', [...file.warnings, ...file.loggedWarnings]),
    textBlock('Output', file.output),
    textBlock('Standard error', file.stderr),
    rerunBlock(file.rerun),
  ];
}

function attemptsView({ attempts, outcome, durationMs }: FileData): Child {
  if (attempts.length === 0) return undefined;
  const title = (index: number, end: string, ms: number | undefined): string =>
    `Attempt ${index + 1} ${end}${typeof ms === 'number' ? ` in ${durationText(ms)}` : ''}`;
  const end = outcome === 'failed' ? 'failed' : 'passed';
  return [
    attempts.map((attempt, index) =>
      attemptView(
        title(index, 'failed', attempt.durationMs),
        problemList([...attempt.failures, ...attempt.problems]),
      ),
    ),
    element('div', { class: `attempt ${end}` }, labelled(title(attempts.length, end, durationMs))),
  ];
}

function attemptView(title: string, content: Child): HTMLElement {
  return element('div', { class: 'attempt failed' }, labelled(title, content));
}
