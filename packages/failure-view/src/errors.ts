import type { Diagnostics } from '@testwire/formatter';

/** What a runner adds to an error that it sends from a worker. */
const ADDED_IN_TRANSIT = ['stacks', 'stackStr', 'nameStr', 'showDiff', 'constructor', 'toString'];

/** The class of a thrown error. Some producers give it as `name`, beside the message. */
export function errorClassOf({ errorClass, name, message }: Diagnostics): string | undefined {
  if (typeof errorClass === 'string' && errorClass) return errorClass;
  const isError = typeof name === 'string' && /(?:Error|Exception)$/.test(name);
  return isError && typeof message === 'string' ? name : undefined;
}

/**
 * The errors in the field `name`, each with the name of its place, or none if it holds other data.
 * They may be instances, or plain objects from a worker or from YAML.
 */
export function errorsIn(name: string, value: unknown): [name: string, error: Diagnostics][] {
  if (isError(value, name === 'cause')) return [[name, diagnosticsOf(value)]];
  if (!Array.isArray(value) || !value.some((item) => isError(item, false))) return [];
  return value.map((item, index) => [
    `${name}[${index}]`,
    isError(item, true) ? diagnosticsOf(item) : { message: item },
  ]);
}

/** Data may have a `message` too, so that alone counts only where an error is `expected`. */
function isError(value: unknown, isExpected: boolean): value is Diagnostics {
  const fields: Diagnostics = Object(value);
  if (typeof fields.message !== 'string') return false;
  return isExpected || 'stack' in fields || errorClassOf(fields) !== undefined;
}

function diagnosticsOf(error: Diagnostics): Diagnostics {
  const { name, message, stack = error.stackStr } = error;
  const own = Object.entries(error).filter(([key]) => !ADDED_IN_TRANSIT.includes(key));
  const hasClass = stack !== undefined && typeof name === 'string';
  return {
    ...(hasClass && { errorClass: name }),
    ...Object.fromEntries(own),
    message,
    stack: stack as string | undefined,
  };
}
