/** The variable in which the harness gives a Node program the pattern of the tests to run. */
export const GREP_VARIABLE = 'TESTWIRE_GREP';

const SEPARATOR = /\s+[>›]\s+/g;

/** The first `steps` steps of a pattern are met; `groups` names what was entered since. */
interface Position {
  steps: number;
  groups: string;
}

/**
 * A pattern for the names of tests, at one level of their tree. In `cart > adds`, each step is met
 * by a name that holds it as text or matches it as a regular expression.
 */
export class NamePattern {
  /** Whether the names on the way here have met every step, so that all inside is wanted. */
  isMet = false;
  /** Whether the last name has met a step. */
  hasAdvanced = false;
  /** Where each step starts and ends in the text. */
  readonly #bounds: [start: number, end: number][] = [];
  readonly #text: string;
  #positions: Position[] = [{ steps: 0, groups: '' }];

  constructor(text: string) {
    this.#text = text;
    let start = 0;
    for (const { index, 0: separator } of text.matchAll(SEPARATOR)) {
      this.#bounds.push([start, index]);
      start = index + separator.length;
    }
    this.#bounds.push([start, text.length]);
  }

  get steps(): string[] {
    return this.#bounds.map((bounds) => this.#text.slice(...bounds));
  }

  /** The pattern for what is inside the test or the group `name`. */
  inside(name: string): NamePattern {
    if (this.isMet) return this;
    const inner = new NamePattern(this.#text);
    const reached = new Set(this.#positions.flatMap((from) => this.#stepsMet(from, name)));
    inner.isMet = reached.has(this.#bounds.length);
    inner.hasAdvanced = reached.size > 0;
    inner.#positions = [
      ...this.#positions.map(({ steps, groups }) => ({ steps, groups: `${groups}${name} ` })),
      ...Array.from(reached, (steps) => ({ steps, groups: '' })),
    ];
    return inner;
  }

  /** A name may itself hold a `>`, and so meet several steps at once. */
  #stepsMet({ steps, groups }: Position, name: string): number[] {
    const ahead = this.#bounds.slice(steps);
    return ahead.flatMap(([, end], index) => {
      const step = this.#text.slice(ahead[0]?.[0], end);
      // As in jest and vitest, a step may span the names of groups, with spaces between.
      const spansGroups = groups !== '' && meets(groups + name, step) && !meets(groups, step);
      return meets(name, step) || spansGroups ? steps + index + 1 : [];
    });
  }
}

function meets(name: string, step: string): boolean {
  if (name.includes(step)) return true;
  try {
    return new RegExp(step).test(name);
  } catch {
    return false;
  }
}
