import { isObject, read, shapeOf, type View } from './views.js';

/** An instance that is made anew for each read, such as `negated`, is likeliest to lead on for ever. */
const COST_OF_NEW_INSTANCE = 100;

/** How much more may be read of values that may have no end. */
export class Allowance {
  #left: number;

  constructor(size: number) {
    this.#left = size;
  }

  get isSpent(): boolean {
    return this.#left <= 0;
  }

  spend(cost: number): void {
    this.#left -= cost;
  }

  /** Pays for what `owner` has shown through `view`. */
  spendOn(shown: unknown, view: View, owner: object): void {
    const items = itemsOf(shown);
    const index = items.findIndex(isInstance);
    const areNew = index >= 0 && items[index] !== itemsOf(read(view, owner))[index];
    this.spend(Math.max(1, items.length) * (areNew ? COST_OF_NEW_INSTANCE : 1));
  }
}

function isInstance(value: unknown): boolean {
  return isObject(value) && !shapeOf(Object.getPrototypeOf(value)).isPlain;
}

function itemsOf(shown: unknown): unknown[] {
  if (shown instanceof Set || shown instanceof Map) return [...shown.values()];
  if (!isObject(shown) || isInstance(shown)) return [shown];
  if (Array.isArray(shown)) return shown;
  return Object.values(Object.getOwnPropertyDescriptors(shown)).map(({ value }) => value);
}
