import { snapshot } from '@testwire/events';
import { realProcess } from './real-process.js';

const LIMITS = { values: 2000, characters: 50_000, depth: 12 };

/**
 * Any value as JavaScript-like text of bounded size, also one that is cyclic or throws when read.
 * With `multiline`, each entry has its own line and keys are sorted, which suits a diff. With
 * `long`, as much is kept as an event can carry in JSON, for a caller that shows only a part.
 */
export function describeValue(
  value: unknown,
  { multiline = false, long = false }: { multiline?: boolean; long?: boolean } = {},
): string {
  return realProcess
    .getBuiltinModule('node:util')
    .inspect(snapshot(value, long ? undefined : LIMITS), {
      depth: null,
      maxArrayLength: null,
      maxStringLength: null,
      ...(multiline ? { compact: false, sorted: true } : { compact: true, breakLength: Infinity }),
    });
}
