/** Two values, and the way to them from the values that were compared. */
export interface Difference {
  path: string;
  actual: unknown;
  expected: unknown;
}

/** The first of each thing that a comparison came upon. */
export interface Findings {
  difference?: Difference | undefined;
  /** A promise, on either side, that is not the very same on the other. */
  promise?: Difference;
  /** Values that keep their contents to themselves. */
  hidden?: Difference;
  /** Values that seem to have no end. */
  unfinished?: Difference;
}

export const DOUBTS = ['promise', 'hidden', 'unfinished'] as const;

/** A property's key, the key of a map's entry, or a step that spells itself. */
export type Step = PropertyKey | { mapKey: unknown } | { label: string };

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function pathOf(steps: Step[]): string {
  return steps.map(spell).join('');
}

function spell(step: Step): string {
  if (typeof step === 'object')
    return 'label' in step ? step.label : `.get(${literal(step.mapKey)})`;
  if (typeof step === 'string' && IDENTIFIER.test(step)) return `.${step}`;
  return `[${/^\d+$/.test(String(step)) ? String(step) : literal(step)}]`;
}

function literal(key: unknown): string {
  if (Object(key) === key) return '…';
  return typeof key === 'string' ? JSON.stringify(key) : String(key);
}
