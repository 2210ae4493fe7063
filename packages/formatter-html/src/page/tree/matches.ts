import type { Filter } from '../address.js';
import type { Item, Outcome } from '../report.js';

/** Each word is a bit of a number. */
const MOST_WORDS = 30;

export interface Matches {
  /** By `Item.index`: 1 for a match, and for the groups and the file around one. */
  shown: Uint8Array;
  tests: number;
  files: number;
}

/** Finds the items that pass a filter. */
export class Matcher {
  readonly #items: Item[];
  #texts: string[] | undefined;

  constructor(items: Item[]) {
    this.#items = items;
  }

  /** Each word must be in the name of the item, in that of one around it, or in its failure. */
  find({ search, outcome }: Filter): Matches {
    const words = search
      .toLowerCase()
      .split(/[\s›]+/)
      .filter((word) => word && word !== '>')
      .slice(0, MOST_WORDS);
    const all = 2 ** words.length - 1;
    const found = new Int32Array(this.#items.length);
    const matches = { shown: new Uint8Array(this.#items.length), tests: 0, files: 0 };
    for (const item of this.#items) {
      let bits = item.parent ? (found[item.parent.index] ?? 0) : 0;
      for (let at = 0; at < words.length && bits !== all; at++)
        if (this.#textOf(item).includes(words[at] ?? '')) bits |= 1 << at;
      found[item.index] = bits;
      if (bits === all && hasOutcome(item, outcome)) show(item, matches);
    }
    return matches;
  }

  #textOf({ index }: Item): string {
    this.#texts ??= this.#items.map(({ name, headline }) =>
      (headline ? `${name}\n${headline}` : name).toLowerCase(),
    );
    return this.#texts[index] ?? '';
  }
}

/** A flaky test has passed, and is counted so. */
function hasOutcome({ kind, outcome }: Item, wanted: Outcome | undefined): boolean {
  if (kind === 'group') return false;
  return (
    !wanted || outcome === wanted || (kind === 'test' && outcome === 'flaky' && wanted === 'passed')
  );
}

function show(item: Item, matches: Matches): void {
  if (item.kind === 'test') matches.tests++;
  for (let at: Item | undefined = item; at && !matches.shown[at.index]; at = at.parent) {
    matches.shown[at.index] = 1;
    if (at.kind === 'file') matches.files++;
  }
}
