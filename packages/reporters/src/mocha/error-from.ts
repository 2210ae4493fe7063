import { splitHeader } from '../core/stack-header.js';

/** Rebuilds an error that a worker has sent as a marked copy. Any other is returned as it is. */
export function errorFrom(given: unknown): unknown {
  if (Object(given).__type !== 'Error') return given;
  const { __type, ...error } = Object(given);
  const fields = Object.entries(error).map(([key, value]) => [key, errorFrom(value)]);
  return { name: splitHeader(String(error.stack ?? '')).name, ...Object.fromEntries(fields) };
}
