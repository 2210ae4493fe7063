import { countsText } from '../../wording.js';
import { element } from '../dom.js';
import { duration, outcomeIcon } from '../parts.js';
import { type Item, splitFileName } from '../report.js';
import type { Rows } from './rows.js';

const ROW_HEIGHT = 32;
/** Rows that are drawn beyond each edge, so that a scroll shows no blank. */
const SPARE_ROWS = 12;
/** Deeper rows are indented no further, to leave room for their names. */
const MOST_INDENTS = 8;

/** A tree that has elements only for the rows in view. The focus stays on the tree itself. */
export class Tree {
  readonly element: HTMLElement;
  selected: Item | undefined;
  readonly #rows: Rows;
  readonly #onSelect: () => void;
  readonly #canvas = element('div', { class: 'canvas' });
  #drawn = new Map<Item, HTMLElement>();

  constructor(rows: Rows, onSelect: () => void) {
    this.#rows = rows;
    this.#onSelect = onSelect;
    const attributes = {
      class: 'tree',
      role: 'tree',
      'aria-label': 'Files and tests',
      tabindex: 0,
    };
    this.element = element('div', attributes, this.#canvas);
    this.element.style.setProperty('--row-height', `${ROW_HEIGHT}px`);
    this.element.addEventListener('scroll', () => this.#drawInView());
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
    new ResizeObserver(() => this.#drawInView()).observe(this.element);
  }

  /** Also draws the rows afresh, since they may have changed. */
  select(item: Item | undefined, align: 'nearest' | 'center' = 'nearest'): void {
    this.selected = item;
    const top = item ? this.#rows.list.indexOf(item) * ROW_HEIGHT : 0;
    this.#drawn.clear();
    this.#canvas.style.height = `${this.#rows.list.length * ROW_HEIGHT}px`;
    this.element.hidden = this.#rows.list.length === 0;
    const { scrollTop, clientHeight } = this.element;
    const room = clientHeight - ROW_HEIGHT;
    this.element.scrollTop =
      align === 'center' ? top - room / 2 : Math.min(top, Math.max(scrollTop, top - room));
    this.#drawInView();
    this.#onSelect();
  }

  #drawInView(): void {
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const inView = this.#rows.list.slice(first, first + clientHeight / ROW_HEIGHT + 2 * SPARE_ROWS);
    const rows = inView.map(
      (item, at) => [item, this.#drawn.get(item) ?? this.#row(item, first + at)] as const,
    );
    this.#drawn = new Map(rows);
    this.#keepOnly([...this.#drawn.values()]);

    const active = this.selected && this.#drawn.get(this.selected);
    if (active) this.element.setAttribute('aria-activedescendant', active.id);
    else this.element.removeAttribute('aria-activedescendant');
  }

  /** Rows that stay are not moved, which would end a touch that began on one. */
  #keepOnly(rows: HTMLElement[]): void {
    const wanted = new Set<Element>(rows);
    for (const row of [...this.#canvas.children]) if (!wanted.has(row)) row.remove();
    let next = this.#canvas.firstElementChild;
    for (const row of rows) {
      if (row === next) next = row.nextElementSibling;
      else this.#canvas.insertBefore(row, next);
    }
  }

  #row(item: Item, at: number): HTMLElement {
    const { position, of } = this.#rows.placeOf(item);
    const attributes = {
      id: `row-${item.index}`,
      class: `row ${item.kind}-row`,
      role: 'treeitem',
      'aria-level': item.level,
      'aria-posinset': position,
      'aria-setsize': of,
      'aria-expanded': this.#rows.isOpen(item)?.toString(),
      'aria-selected': String(item === this.selected),
    };
    const row = element(
      'div',
      attributes,
      outcomeIcon(item.outcome),
      nameView(item),
      item.kind === 'file' && element('span', { class: 'tally' }, countsText(item.file.counts)),
      duration(item.durationMs),
    );
    row.style.top = `${at * ROW_HEIGHT}px`;
    row.style.setProperty('--indents', String(Math.min(item.level - 1, MOST_INDENTS)));
    row.addEventListener('click', () => this.#toggle(item));
    return row;
  }

  #toggle(item: Item): void {
    this.#rows.setOpen(item, !this.#rows.isOpen(item));
    this.select(item);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const { list } = this.#rows;
    const { selected } = this;
    const at = selected ? list.indexOf(selected) : -1;
    const isOpen = selected && this.#rows.isOpen(selected);
    const page = Math.floor(this.element.clientHeight / ROW_HEIGHT) - 1;
    const moveTo = (row: number): void =>
      this.select(list[Math.max(0, Math.min(row, list.length - 1))]);
    const toggle = (): void => (selected && at >= 0 ? this.#toggle(selected) : moveTo(0));
    const actions: Record<string, () => void> = {
      ArrowDown: () => moveTo(at + 1),
      ArrowUp: () => moveTo(at - 1),
      PageDown: () => moveTo(at + page),
      PageUp: () => moveTo(at - page),
      Home: () => moveTo(0),
      End: () => moveTo(list.length),
      ArrowRight: () => (isOpen === false ? toggle() : moveTo(at + Number(isOpen === true))),
      ArrowLeft: () =>
        isOpen ? toggle() : moveTo(selected?.parent ? list.indexOf(selected.parent) : at),
      Enter: toggle,
      ' ': toggle,
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }
}

/** Where a file's name does not fit, its folders are cut first. */
function nameView({ kind, name }: Item): HTMLElement {
  const [folders, rest] = kind === 'file' ? splitFileName(name) : ['', name];
  return element(
    'span',
    { class: 'name', title: name },
    folders && element('span', { class: 'folders' }, folders),
    element('span', {}, rest),
  );
}
