interface Link<Item> {
  readonly item: Item;
  next: Link<Item> | undefined;
}

/** A first-in, first-out queue. `Array.prototype.shift` is linear for long arrays; this is not. */
export class Backlog<Item> {
  #head: Link<Item> | undefined;
  #tail: Link<Item> | undefined;

  get first(): Item | undefined {
    return this.#head?.item;
  }

  get isEmpty(): boolean {
    return !this.#head;
  }

  push(item: Item): void {
    const link = { item, next: undefined };
    if (this.#tail) this.#tail.next = link;
    else this.#head = link;
    this.#tail = link;
  }

  shift(): void {
    const link = this.#head;
    if (!link) return;
    this.#head = link.next;
    if (!link.next) this.#tail = undefined;
    // An old link would keep all the younger ones after it from being collected.
    link.next = undefined;
  }

  toArray(): Item[] {
    const items: Item[] = [];
    for (let link = this.#head; link; link = link.next) items.push(link.item);
    return items;
  }
}
