import { kindOf } from '@testwire/events';

/** What vitest adds to an error for its own report, or copies from the prototypes of one. */
const OF_VITEST =
  /^(?:stacks|stackStr|nameStr|codeFrame|diffOptions|runnerError|VITEST_\w+|__vitest\w+)$/;
const FUNCTION = /^Function<(.*)>$/;

/** Rebuilds an error, and the values in it, from the plain copy that vitest's worker has sent. */
export function errorFrom(copy: unknown, rebuilt: Map<unknown, unknown> = new Map()): unknown {
  if (typeof copy !== 'object' || copy === null) return copy;
  if (rebuilt.has(copy)) return rebuilt.get(copy);
  // An error of vitest's own process is the real one.
  if (!['Object', 'Array'].includes(kindOf(copy))) return copy;

  const fields = copy as Record<string, unknown>;
  const value = Array.isArray(copy) ? [] : instanceOf(FUNCTION.exec(textOf(copy.constructor))?.[1]);
  rebuilt.set(copy, value);
  for (const [key, field] of Object.entries(fields)) {
    const isNoise = key === 'ok' && fields.name === 'AssertionError';
    if (isNoise || OF_VITEST.test(key) || FUNCTION.test(textOf(field))) continue;
    Object.defineProperty(value, key, { value: errorFrom(field, rebuilt), enumerable: true });
  }
  return value;
}

/** Vitest also writes how it came by such an error into its `type`. */
export function unhandledErrorFrom(copy: unknown): unknown {
  const { type, ...fields } = Object(copy);
  const isMarked = kindOf(copy) === 'Object' && /^Un(?:handled|caught) /.test(textOf(type));
  return errorFrom(isMarked ? fields : copy);
}

function instanceOf(className: string | undefined): object {
  return className ? Object.create({ constructor: { name: className } }) : {};
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
