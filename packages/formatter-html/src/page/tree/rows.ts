import type { Item } from '../report.js';

/** Which items are rows of the tree: those that pass the filter and are in no closed item. */
export class Rows {
  list: Item[] = [];
  readonly #items: Item[];
  // All by `Item.index`.
  #shown: Uint8Array;
  readonly #open: Uint8Array;
  readonly #positions: Int32Array;
  readonly #childCounts: Int32Array;
  #fileCount = 0;

  constructor(items: Item[]) {
    this.#items = items;
    this.#shown = new Uint8Array(items.length);
    this.#open = new Uint8Array(items.length);
    this.#positions = new Int32Array(items.length);
    this.#childCounts = new Int32Array(items.length);
  }

  filter(shown: Uint8Array): void {
    this.#shown = shown;
    this.#childCounts.fill(0);
    this.#fileCount = 0;
    for (const { index, parent } of this.#items) {
      if (!shown[index]) continue;
      const position = this.#countIn(parent) + 1;
      this.#positions[index] = position;
      if (parent) this.#childCounts[parent.index] = position;
      else this.#fileCount = position;
    }
  }

  passesFilter({ index }: Item): boolean {
    return this.#shown[index] === 1;
  }

  /** Undefined if there is nothing inside to show. */
  isOpen(item: Item): boolean | undefined {
    return this.#countIn(item) > 0 ? this.#open[item.index] === 1 : undefined;
  }

  /** Among the rows of its parent, from 1. */
  placeOf({ index, parent }: Item): { position: number; of: number } {
    return { position: this.#positions[index] ?? 0, of: this.#countIn(parent) };
  }

  setOpen({ index }: Item, isOpen: boolean): void {
    this.#open[index] = Number(isOpen);
    this.#update();
  }

  openOnly(isOpen: (item: Item) => boolean): void {
    for (const item of this.#items) this.#open[item.index] = Number(isOpen(item));
    this.#update();
  }

  reveal({ parent }: Item): void {
    for (let around = parent; around; around = around.parent) this.#open[around.index] = 1;
    this.#update();
  }

  #countIn(parent: Item | undefined): number {
    return parent ? (this.#childCounts[parent.index] ?? 0) : this.#fileCount;
  }

  #update(): void {
    this.list = [];
    for (let item = this.#items[0]; item; ) {
      const isShown = this.passesFilter(item);
      if (isShown) this.list.push(item);
      item = this.#items[isShown && this.#open[item.index] ? item.index + 1 : item.end];
    }
  }
}
