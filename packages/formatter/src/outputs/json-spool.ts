import { Spool, type SpoolOptions } from './spool.js';

/** One call of `JSON.stringify` for many items is several times as fast as one for each. */
const BATCH_ITEMS = 64;
const BATCH_CHARACTERS = 65_536;

/** Any number of items that survive JSON, of which only a few are held in memory. */
export class JsonSpool<Item> {
  readonly #spool: Spool;
  #batch: Item[] = [];
  #batchSize = 0;

  constructor(options?: SpoolOptions) {
    this.#spool = new Spool(options);
  }

  /**
   * The item must not be changed afterwards. If it may be large, give its rough `size` in
   * characters, so that it does not wait in memory for others. Throws as `Spool.write` does.
   */
  add(item: Item, size = 0): void {
    this.#batchSize += size;
    if (this.#batch.push(item) >= BATCH_ITEMS || this.#batchSize >= BATCH_CHARACTERS)
      this.#spool.write(`${JSON.stringify(this.#takeBatch())}\n`);
  }

  /** Gives back the items in order, and leaves the spool empty. */
  *drain(): Generator<Item> {
    const latest = this.#takeBatch();
    let rest = '';
    for (const text of this.#spool.drain()) {
      const lines = text.split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? '';
      for (const line of lines) yield* JSON.parse(line) as Item[];
    }
    yield* latest;
  }

  clear(): void {
    this.#takeBatch();
    this.#spool.clear();
  }

  #takeBatch(): Item[] {
    const batch = this.#batch;
    this.#batch = [];
    this.#batchSize = 0;
    return batch;
  }
}
