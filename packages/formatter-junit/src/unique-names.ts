const NUMBERED = /^(.*) \(([2-9]|[1-9]\d+)\)$/s;

/** Numbers the repeats of a name, since GitLab keeps only one test case of each. */
export class UniqueNames {
  /** Each name asked for, with the last number that a repeat of it got. Repeats take no room. */
  readonly #repeats = new Map<string, number>();

  take(name: string): string {
    let number = this.#repeats.get(name) ?? (this.#wasGivenToRepeat(name) ? 1 : 0);
    let unique = name;
    if (number++ > 0) {
      unique = `${name} (${number})`;
      while (this.#repeats.has(unique)) unique = `${name} (${++number})`;
    }
    this.#repeats.set(name, number);
    return unique;
  }

  #wasGivenToRepeat(name: string): boolean {
    const [, repeated = '', number] = NUMBERED.exec(name) ?? [];
    return number !== undefined && Number(number) <= (this.#repeats.get(repeated) ?? 0);
  }
}
