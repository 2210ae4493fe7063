import { Spool } from '@testwire/formatter';
import type { Blocks } from './page-data.js';

/** An element that a browser neither runs nor shows, with a JSON value on each line. */
export class DataBlock<Id extends keyof Blocks> {
  length = 0;
  readonly #id: Id;
  readonly #spool = new Spool();

  constructor(id: Id) {
    this.#id = id;
  }

  /** No text can end the element or open a comment in it. Returns the index of the line. */
  add(value: Blocks[Id]): number {
    this.#spool.write(`${JSON.stringify(value).replaceAll('<', '\\u003c')}\n`);
    return this.length++;
  }

  /** The element in pieces, once. */
  *[Symbol.iterator](): Generator<string> {
    yield `<script type="text/plain" id="${this.#id}">`;
    yield* this.#spool.drain();
    yield '</script>\n';
  }
}
