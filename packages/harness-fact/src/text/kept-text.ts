import { shorten } from '@testwire/events';

/** In characters. */
const AT_EACH_END = 512 * 1024;

/** Collects a text of any length. Past 1 MiB, a note takes the place of its middle. */
export class KeptText {
  #head = '';
  #tail = '';
  #cut = 0;

  append(piece: string): void {
    this.#tail += piece;
    // A cut copies the tail, so that is left to grow in between.
    if (this.#tail.length > 2 * AT_EACH_END) this.#cutTail();
  }

  toString(): string {
    if (this.#head === '') return this.#tail;
    this.#cutTail();
    return `${this.#head}\n… ${this.#cut} characters are left out …\n${this.#tail}`;
  }

  #cutTail(): void {
    if (this.#head === '') {
      this.#head = shorten(this.#tail, AT_EACH_END, '');
      this.#tail = this.#tail.slice(this.#head.length);
    }
    const surplus = this.#tail.length - AT_EACH_END;
    if (surplus <= 0) return;
    const splitsPair = (this.#tail.codePointAt(surplus - 1) ?? 0) > 0xffff;
    const cut = splitsPair ? surplus + 1 : surplus;
    this.#cut += cut;
    this.#tail = this.#tail.slice(cut);
  }
}
