import { safeLine } from '@testwire/failure-view';
import type { Diagnostics, FinishedTest, Trace } from '@testwire/formatter';

export interface Unnamed {
  /** What reports call it, such as `test 3`. */
  name: string;
  diagnostics: Diagnostics | undefined;
  place: Trace | undefined;
}

/** `cart › adds`. */
export function titleOf({ path, name, isUnnamed, failures, place }: FinishedTest): string {
  const own = isUnnamed
    ? unnamedTitle({ name, diagnostics: failures[0]?.diagnostics, place })
    : name;
  return [...path.slice(0, -1), own].map(safeLine).join(' › ');
}

/** A title by which a reader can find a test that has no name, such as `is() at cart.test.js:12`. */
export function unnamedTitle({ name, diagnostics, place }: Unnamed): string {
  // A getter may throw.
  const operator: unknown = Object.getOwnPropertyDescriptor(diagnostics ?? {}, 'operator')?.value;
  const call = typeof operator === 'string' && /^\w+$/.test(operator) ? `${operator}()` : undefined;
  if (!place?.line) return call ? `unnamed ${name}, ${call}` : `unnamed ${name}`;
  return `${call ?? 'assertion'} at ${String(place.file).split(/[\\/]/).at(-1)}:${place.line}`;
}
