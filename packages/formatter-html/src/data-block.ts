import { realProcess, Spool } from '@testwire/formatter';
import type { Blocks } from './page-data.js';

/** A browser unpacks a megabyte several times as fast as it parses one of HTML. */
const CHARACTERS_A_PACK = 1_000_000;

/** An element that a browser neither runs nor shows, with a JSON value on each line. */
export class DataBlock<Id extends keyof Blocks> {
  length = 0;
  readonly #id: Id;
  readonly #packs = new Spool();
  #lines = '';

  constructor(id: Id) {
    this.#id = id;
  }

  /** No text can end the element or open a comment in it. Returns the index of the line. */
  add(value: Blocks[Id]): number {
    this.#lines += `${JSON.stringify(value).replaceAll('<', '\\u003c')}\n`;
    if (this.#lines.length >= CHARACTERS_A_PACK) {
      const { gzipSync } = realProcess.getBuiltinModule('node:zlib');
      this.#packs.write(`${gzipSync(this.#lines, { level: 1 }).toString('base64')}\n`);
      this.#lines = '';
    }
    return this.length++;
  }

  /** The element in pieces, once. */
  *[Symbol.iterator](): Generator<string> {
    yield `<script type="text/plain" id="${this.#id}">`;
    yield* this.#packs.drain();
    yield `${this.#lines}</script>\n`;
  }
}
