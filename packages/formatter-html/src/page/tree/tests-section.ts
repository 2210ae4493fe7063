import { plural } from '../../wording.js';
import { type Address, addressOf, type Filter } from '../address.js';
import { button, element, section } from '../dom.js';
import { itemView } from '../item-view.js';
import { fileOf, type Item, type Report } from '../report.js';
import { FilterBar } from './filter-bar.js';
import { Matcher } from './matches.js';
import { Rows } from './rows.js';
import { Tree } from './tree.js';

/** Browsers refuse to change the address as often as a held key repeats. */
const ADDRESS_DELAY_MS = 150;
/** A tree of so few items starts open. */
const FEW_ITEMS = 30;

/** The tree of files and tests, its filter, and the details of the selected item. */
export class TestsSection {
  readonly element: HTMLElement;
  readonly #report: Report;
  readonly #matcher: Matcher;
  readonly #rows: Rows;
  readonly #tree: Tree;
  readonly #filters = new FilterBar(() => this.#onFilter());
  readonly #status = element('p', { class: 'muted', role: 'status' });
  readonly #details = element('div', {
    class: 'details',
    role: 'region',
    'aria-label': 'Details',
    tabindex: 0,
  });
  #addressTimer: number | undefined;

  constructor(report: Report) {
    this.#report = report;
    this.#matcher = new Matcher(report.items);
    this.#rows = new Rows(report.items);
    this.#tree = new Tree(this.#rows, () => this.#onSelect());
    const tools = element(
      'div',
      { class: 'tools' },
      this.#status,
      button('Expand all', () => this.#openAll(true)),
      button('Collapse all', () => this.#openAll(false)),
    );
    const list = element('div', { class: 'list' }, tools, this.#tree.element);
    const panes = element('div', { class: 'panel panes' }, list, this.#details);
    this.element = section('tests', 'Tests', this.#filters.element, panes);
    this.#applyFilter();
    addEventListener('hashchange', () => clearTimeout(this.#addressTimer));
  }

  /** Starts at the first failure, or else at the first file. The section must be in the page. */
  selectFirst(): void {
    const { items } = this.#report;
    this.#revealQuietly(
      items.find(({ kind, outcome }) => kind === 'test' && outcome === 'failed') ?? items[0],
    );
  }

  goTo({ item, isBroken, search, outcome }: Address): void {
    this.#filters.filter = { search, outcome };
    this.#applyFilter();
    this.#revealQuietly(item && this.#rows.passesFilter(item) ? item : undefined);
    if (isBroken) this.#showDetails('The link names a test that is not in this report.');
    this.element.scrollIntoView();
    this.#tree.element.focus({ preventScroll: true });
  }

  #reveal(item: Item | undefined): void {
    if (item) this.#rows.reveal(item);
    this.#tree.select(item, 'center');
  }

  /** Leaves the address as it is. */
  #revealQuietly(item: Item | undefined): void {
    this.#reveal(item);
    clearTimeout(this.#addressTimer);
  }

  #applyFilter(): void {
    const { filter } = this.#filters;
    const { shown, tests, files } = this.#matcher.find(filter);
    const { items } = this.#report;
    const isAllOpen = isNarrowing(filter) || items.length <= FEW_ITEMS;
    const isOnlyFile = (item: Item): boolean => item.kind === 'file' && files === 1;
    this.#rows.filter(shown);
    this.#rows.openOnly((item) => isAllOpen || isOnlyFile(item));
    this.#status.textContent =
      files > 0 ? `${plural(tests, 'test')} in ${plural(files, 'file')}` : 'Nothing matches';
  }

  /** Clearing the filter keeps the selection, so that a test that was found is seen in its place. */
  #onFilter(): void {
    this.#applyFilter();
    this.#reveal(isNarrowing(this.#filters.filter) ? undefined : this.#tree.selected);
  }

  #openAll(isOpen: boolean): void {
    this.#rows.openOnly(() => isOpen);
    const { selected } = this.#tree;
    this.#tree.select(selected && !isOpen ? fileOf(selected) : selected);
  }

  #onSelect(): void {
    this.#showDetails();
    clearTimeout(this.#addressTimer);
    this.#addressTimer = setTimeout(() => {
      const address = { ...this.#filters.filter, item: this.#tree.selected };
      history.replaceState(null, '', addressOf(this.#report, address));
    }, ADDRESS_DELAY_MS);
  }

  #showDetails(hint = 'Select a file or a test to see its details.'): void {
    const item = this.#tree.selected;
    const content = item ? itemView(this.#report, item) : [element('p', { class: 'hint' }, hint)];
    this.#details.replaceChildren(...content);
    this.#details.scrollTop = 0;
  }
}

function isNarrowing({ search, outcome }: Filter): boolean {
  return search.trim() !== '' || outcome !== undefined;
}
