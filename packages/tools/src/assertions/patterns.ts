import { kindOf } from '@testwire/events';
import { util } from '../value-kinds.js';

export function isFoundIn(text: string, pattern: unknown): boolean {
  if (typeof pattern === 'string') return text.includes(pattern);
  // Unlike `test`, `search` does not depend on where a global pattern last matched.
  return isRegExp(pattern) && text.search(pattern) >= 0;
}

/** Why looking for `pattern` would check nothing, if so. */
export function faultOfPattern(pattern: unknown): string | undefined {
  if (typeof pattern !== 'string' && !isRegExp(pattern))
    return `The pattern is a string or a regular expression, not ${kindOf(pattern)}.`;
  // What is found in the empty text is found in all, unless it asks for something to be absent.
  const canRefuse = typeof pattern !== 'string' && /\$|\(\?<?!|\\B/.test(pattern.source);
  if (canRefuse || !isFoundIn('', pattern)) return undefined;
  return 'The pattern is found in every string, so it checks nothing.';
}

export function isRegExp(value: unknown): value is RegExp {
  return util().types.isRegExp(value);
}
