export interface HeadAndTailOptions<Item> {
  /** The room for the first items, in the unit of their sizes. */
  head: number;
  /** The room for the last items. */
  tail: number;
  /** Gets each item that is pushed out of the tail, oldest first. */
  onCut?: ((item: Item, size: number) => void) | undefined;
}

/** The first and the last items of a sequence of any length, such as the lines of some output. */
export class HeadAndTail<Item> {
  readonly #options: HeadAndTailOptions<Item>;
  #head: Item[] = [];
  /** Negative once an item has not fitted, since no later one may pass it. */
  #headRoom: number;
  /** Those before `#oldest` have been cut. */
  #tail: (Item | undefined)[] = [];
  #sizes: number[] = [];
  #oldest = 0;
  #tailSize = 0;
  #cut = 0;

  constructor(options: HeadAndTailOptions<Item>) {
    this.#options = options;
    this.#headRoom = options.head;
  }

  /** Returns whether the item is in the head. An item is kept whole or not at all. */
  add(item: Item, size = 1): boolean {
    if (this.#headRoom > 0 && size <= this.#headRoom) {
      this.#headRoom -= size;
      this.#head.push(item);
      return true;
    }
    this.#headRoom = -1;
    this.#tail.push(item);
    this.#sizes.push(size);
    this.#tailSize += size;
    while (this.#tailSize > this.#options.tail && this.#oldest < this.#tail.length) this.#cutOne();
    return false;
  }

  /** Both ends, and the total size of what was cut between them. Leaves nothing behind. */
  take(): { head: Item[]; tail: Item[]; cut: number } {
    const tail = this.#tail.slice(this.#oldest) as Item[];
    const taken = { head: this.#head, tail, cut: this.#cut };
    this.#head = [];
    this.#tail = [];
    this.#sizes = [];
    this.#headRoom = this.#options.head;
    this.#oldest = this.#tailSize = this.#cut = 0;
    return taken;
  }

  #cutOne(): void {
    const item = this.#tail[this.#oldest] as Item;
    const size = this.#sizes[this.#oldest] ?? 0;
    this.#tail[this.#oldest++] = undefined;
    this.#tailSize -= size;
    this.#cut += size;
    // Moving the items only when half are gone costs each of them one move.
    if (2 * this.#oldest >= this.#tail.length) {
      this.#tail = this.#tail.slice(this.#oldest);
      this.#sizes = this.#sizes.slice(this.#oldest);
      this.#oldest = 0;
    }
    this.#options.onCut?.(item, size);
  }
}
