/**
 * A set of texts that keeps only 64 bits of each: a `Set` of a million names is the slowest part of
 * writing their report. It may take a new text for a known one, but hardly ever.
 */
export class Fingerprints {
  /** An open hash table of pairs. The second half of a pair is odd, or 0 in a free place. */
  #table = new Int32Array(64);
  #size = 0;

  has(text: string): boolean {
    return this.#find(text, false);
  }

  /** Returns whether the text is new. */
  add(text: string): boolean {
    if (this.#find(text, true)) return false;
    if (++this.#size * 4 > this.#table.length) this.#grow();
    return true;
  }

  #find(text: string, addsIt: boolean): boolean {
    let first = 0x811c9dc5;
    let second = text.length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      first = mix(first ^ code, 0x85ebca6b);
      second = mix(second ^ code, 0xc2b2ae35);
    }
    const place = this.#placeOf(first | 0, second | 1);
    if (this.#table[place + 1] !== 0) return true;
    if (addsIt) this.#put(place, first, second | 1);
    return false;
  }

  /** Where the pair is, or belongs. */
  #placeOf(first: number, second: number): number {
    const table = this.#table;
    const mask = table.length - 2;
    let place = first & mask;
    while (table[place + 1] !== 0 && (table[place] !== first || table[place + 1] !== second))
      place = (place + 2) & mask;
    return place;
  }

  #put(place: number, first: number, second: number): void {
    this.#table[place] = first;
    this.#table[place + 1] = second;
  }

  #grow(): void {
    const old = this.#table;
    this.#table = new Int32Array(old.length * 2);
    for (let place = 0; place < old.length; place += 2) {
      const first = old[place] as number;
      const second = old[place + 1] as number;
      if (second !== 0) this.#put(this.#placeOf(first, second), first, second);
    }
    // A large table would wait for a full collection. Handed to a new object, it is freed at once.
    if (old.length > 2 ** 16) structuredClone(old.buffer, { transfer: [old.buffer] });
  }
}

function mix(value: number, factor: number): number {
  const product = Math.imul(value, factor);
  return product ^ (product >>> 15);
}
