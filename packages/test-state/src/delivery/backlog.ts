/** A first-in, first-out queue. `Array.prototype.shift` is linear for long arrays; this is not. */
export class Backlog<Item> {
  #items: (Item | undefined)[] = [];
  #head = 0;

  get first(): Item | undefined {
    return this.#items[this.#head];
  }

  get isEmpty(): boolean {
    return this.#head === this.#items.length;
  }

  push(item: Item): void {
    this.#items.push(item);
  }

  shift(): void {
    this.#items[this.#head++] = undefined;
    // Copying the rest is worth it only once most of a long array is spent.
    if (this.#head < 64 || this.#head * 2 < this.#items.length) return;
    this.#items = this.#items.slice(this.#head);
    this.#head = 0;
  }

  toArray(): Item[] {
    return this.#items.slice(this.#head) as Item[];
  }
}
