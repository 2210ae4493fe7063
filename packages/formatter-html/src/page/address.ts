// The part of the page's address after `#`. An item is named by its path, so a link outlasts a run.
import { OUTCOMES } from '../wording.js';
import { fileOf, type Item, type Outcome, pathOf, type Report } from './report.js';

export interface Filter {
  search: string;
  outcome: Outcome | undefined;
}

export interface Address extends Filter {
  item: Item | undefined;
  /** It names an item that the report lacks. */
  isBroken: boolean;
}

export function addressOf(report: Report, { item, search, outcome }: Partial<Address>): string {
  const query = new URLSearchParams();
  if (item) {
    const path = pathOf(item);
    query.set('file', fileOf(item).name);
    for (const step of path) query.append('test', step);
    const number = itemsAt(report, fileOf(item).name, path).indexOf(item) + 1;
    if (number > 1) query.set('n', String(number));
  }
  if (search) query.set('search', search);
  if (outcome) query.set('show', outcome);
  return `#${String(query).replaceAll('%2F', '/')}`;
}

/** Undefined if `hash` says nothing of the tests, as with the link to a section. */
export function readAddress(report: Report, hash: string): Address | undefined {
  if (!hash.includes('=')) return undefined;
  const query = new URLSearchParams(hash.slice(1));
  const file = query.get('file');
  const namesakes = file === null ? [] : itemsAt(report, file, query.getAll('test'));
  const item = namesakes[Number(query.get('n') ?? 1) - 1];
  return {
    item,
    isBroken: file !== null && !item,
    search: query.get('search') ?? '',
    outcome: OUTCOMES.find((outcome) => outcome === query.get('show')),
  };
}

function itemsAt({ files, items }: Report, file: string, path: string[]): Item[] {
  let found = files.filter(({ name }) => name === file);
  for (const step of path) {
    const inner: Item[] = [];
    for (const { index, end } of found) {
      for (let child = items[index + 1]; child && child.index < end; child = items[child.end])
        if (child.name === step) inner.push(child);
    }
    found = inner;
  }
  return found;
}

/** Follows an address even if it is the current one, from which the reader may have scrolled away. */
export function navigate(hash: string): void {
  if (hash === location.hash) dispatchEvent(new HashChangeEvent('hashchange'));
  else location.hash = hash;
}
