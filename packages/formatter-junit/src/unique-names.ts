import { Fingerprints } from './fingerprints.js';

const NUMBERED = /^(.*) \(([2-9]|[1-9]\d+)\)$/s;

/** Numbers the repeats of a name, since GitLab keeps only one test case of each. */
export class UniqueNames {
  readonly #askedFor = new Fingerprints();
  /** Each name that was repeated, with the last number that it got. Further repeats take no room. */
  readonly #repeats = new Map<string, number>();

  take(name: string): string {
    if (this.#askedFor.add(name) && !this.#wasGivenToRepeat(name)) return name;
    let number = (this.#repeats.get(name) ?? 1) + 1;
    while (this.#askedFor.has(`${name} (${number})`)) number++;
    this.#repeats.set(name, number);
    return `${name} (${number})`;
  }

  #wasGivenToRepeat(name: string): boolean {
    if (!name.endsWith(')')) return false;
    const [, repeated = '', number] = NUMBERED.exec(name) ?? [];
    return number !== undefined && Number(number) <= (this.#repeats.get(repeated) ?? 0);
  }
}
