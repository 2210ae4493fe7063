import { Spool } from '@testwire/formatter';
import { inertJson } from './data-block.js';

/** A JSON array of any length, which waits on disk once it is long. */
export class JsonList<Item> {
  readonly #spool = new Spool();
  #isEmpty = true;

  add(item: Item): void {
    this.addPieces([inertJson(item)]);
  }

  /** Adds one item that is JSON already. */
  addPieces(...parts: Iterable<string>[]): void {
    if (!this.#isEmpty) this.#spool.write(',');
    this.#isEmpty = false;
    for (const part of parts) for (const piece of part) this.#spool.write(piece);
  }

  /** Gives the array in pieces, and leaves the list empty. */
  *drain(): Generator<string> {
    this.#isEmpty = true;
    yield '[';
    yield* this.#spool.drain();
    yield ']';
  }
}
