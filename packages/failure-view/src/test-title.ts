import type { Diagnostics, FinishedTest, Trace } from '@testwire/formatter';
import { safeLine } from './text/safe-text.js';

/** The path of a test on one safe line, as in `cart › adds`. One without a name is told by its place. */
export function titleOf({ path, name, isUnnamed, failures, place }: FinishedTest): string {
  const own = isUnnamed ? unnamedTitle(name, failures[0]?.diagnostics, place) : name;
  return [...path.slice(0, -1), own].map(safeLine).join(' › ');
}

/** A title by which a reader can find the test `name`, such as `is() at cart.test.js:12` for `test 3`. */
export function unnamedTitle(
  name: string,
  diagnostics: Diagnostics | undefined,
  place: Trace | undefined,
): string {
  // A getter may throw.
  const operator: unknown = Object.getOwnPropertyDescriptor(diagnostics ?? {}, 'operator')?.value;
  const call = typeof operator === 'string' && /^\w+$/.test(operator) ? `${operator}()` : undefined;
  if (!place?.line) return call ? `unnamed ${name}, ${call}` : `unnamed ${name}`;
  return `${call ?? 'assertion'} at ${String(place.file).split(/[\\/]/).at(-1)}:${place.line}`;
}
