/** Most data is shallower than this, and is spared the cost of being remembered. */
const SHALLOW = 16;

/** The pairs of objects that count as equal, since they are being compared or have been. */
export class MetPairs {
  readonly #outer: MetPairs | undefined;
  /** Those being compared, each actual value followed by its expected one. */
  readonly #open: object[] = [];
  #kept: Map<object, Set<object>> | undefined;
  #recent: [object, object][] = [];

  constructor(outer: MetPairs | undefined) {
    this.#outer = outer;
  }

  /** Returns false for a pair that has been met. Otherwise, call `leave` after comparing it. */
  enter(actual: object, expected: object, mustKeep: boolean): boolean {
    if (this.#has(actual, expected)) return false;
    if (mustKeep || this.#kept || this.#open.length >= 2 * SHALLOW) {
      this.#kept ??= new Map();
      this.#kept.set(actual, (this.#kept.get(actual) ?? new Set<object>()).add(expected));
      this.#recent.push([actual, expected]);
    }
    this.#open.push(actual, expected);
    return true;
  }

  leave(): void {
    this.#open.pop();
    this.#open.pop();
  }

  /** Keeps the pairs met since the last call if they were equal, and else forgets them. */
  settle(wereEqual: boolean): void {
    if (!wereEqual)
      for (const [actual, expected] of this.#recent) this.#kept?.get(actual)?.delete(expected);
    this.#recent = [];
    // An error may have left some open.
    if (this.#open.length > 0) this.#open.length = 0;
  }

  #has(actual: object, expected: object): boolean {
    const open = this.#open;
    for (let index = Math.min(open.length, 2 * SHALLOW) - 2; index >= 0; index -= 2)
      if (open[index] === actual && open[index + 1] === expected) return true;
    if (this.#kept?.get(actual)?.has(expected)) return true;
    return this.#outer ? this.#outer.#has(actual, expected) : false;
  }
}
