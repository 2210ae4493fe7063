import { type Diagnostics, kindOf, messageOf, snapshot, withDifferences } from '@testwire/events';
import { getBuiltinModule } from '../process/originals.js';
import { userFrames } from './stack-frames.js';

type Fields = Record<string, unknown>;

const MOST_FIELDS = 30;
/** With those inside it, at any depth. */
const MOST_ERRORS = 30;
const FIELD_LIMITS = { values: 200, characters: 8000, depth: 5 };

/** Keys that formatters and readers of TAP act on. Such a field of an error becomes `error.at`. */
const RESERVED =
  /^(?:problems|more|(?:firstD|d)ifferences?|at|operator|isTruncated|errorClass|earlierFailures|duration_ms|__proto__)$/;
/** What node:assert, chai and expect put on an error to tell what they compared. */
const OF_ASSERTION = /^(?:actual|expected|operator|showDiff|diff|generatedMessage|matcherResult)$/;

export function plainMessageOf(thrown: unknown): string {
  return getBuiltinModule('node:util').stripVTControlCharacters(messageOf(thrown)).trimEnd();
}

/**
 * An error as plain data, which every format can carry, or undefined for what is no error. The
 * errors inside it get the same fields. `met` holds those that have been described.
 */
export function describeError(thrown: unknown, met: unknown[] = []): Diagnostics | undefined {
  const described: Diagnostics = { message: plainMessageOf(thrown) };
  try {
    const error = thrown as Fields;
    if (typeof error?.message !== 'string') return undefined;
    // It may be its own cause.
    const isDone = met.includes(error) || met.push(error) > MOST_ERRORS;
    Object.assign(described, classOf(error));
    if (isDone) return described;
    const stack = userFrames(error.stack);
    if (stack) described.stack = stack;
    addFields(described, error, met);
  } catch {
    // Its getters throw, and the message has already said what can be said.
  }
  return described;
}

/** A subclass often leaves `name` as `Error`, and a plain `Error` often gets a name of its own. */
function classOf(error: Fields): Diagnostics {
  const kind = kindOf(error);
  const name = typeof error.name === 'string' ? error.name : '';
  if (/^(?:Error|[Oo]bject)$/.test(kind)) return name ? { errorClass: name } : {};
  return ['', 'Error', kind].includes(name) ? { errorClass: kind } : { errorClass: kind, name };
}

function addFields(described: Diagnostics, error: Fields, met: unknown[]): void {
  const isAssertion =
    error.matcherResult ||
    /Assert/.test(`${error.name}`) ||
    ('actual' in error && 'expected' in error);
  if (isAssertion) Object.assign(described, comparisonOf((error.matcherResult ?? error) as Fields));

  const own = Object.keys(error).filter(
    (key) => !/^(?:name|message|stack)$/.test(key) && !(isAssertion && OF_ASSERTION.test(key)),
  );
  // The language hides these. The last two are those of a SuppressedError.
  const hidden = ['code', 'cause', 'errors', 'error', 'suppressed'];
  for (const key of new Set([...own.slice(0, MOST_FIELDS), ...hidden])) {
    let value: unknown;
    try {
      value = fieldValue(error[key], key, met);
    } catch (fault) {
      value = `[threw when read: ${messageOf(fault)}]`;
    }
    if (value === undefined || value === 'ERR_ASSERTION') continue;
    described[RESERVED.test(key) ? `error.${key}` : key] = value;
  }
  if (own.length > MOST_FIELDS) described['…'] = `${own.length - MOST_FIELDS} more fields`;
}

function fieldValue(value: unknown, key: string, met: unknown[]): unknown {
  if (key === 'errors' && Array.isArray(value)) {
    const errors = value.slice(0, MOST_ERRORS).map((inner) => fieldValue(inner, 'cause', met));
    const cut = value.length - MOST_ERRORS;
    return cut > 0 ? [...errors, `… ${cut} more`] : errors;
  }
  const { isNativeError } = getBuiltinModule('node:util').types;
  // Data may have a `message` too.
  const isError = key === 'cause' || typeof Object(value).stack === 'string';
  const described = isError && describeError(value, met);
  if (!described) return snapshot(value, FIELD_LIMITS);
  return isNativeError(value) ? copyOf(value, withDifferences(described, FIELD_LIMITS)) : described;
}

/** It has only the fields of `described`, but a handler can still tell its class and its name. */
function copyOf(error: Error, described: Diagnostics): Error {
  const copy = new Error();
  delete copy.stack;
  Object.defineProperty(copy, 'name', { value: error.name, writable: true, configurable: true });
  Object.defineProperties(copy, Object.getOwnPropertyDescriptors(described));
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(error));
}

function comparisonOf({ actual, expected, operator, showDiff }: Fields): Diagnostics {
  if (showDiff === false || (actual === undefined && expected === undefined)) return {};
  return typeof operator === 'string' ? { operator, expected, actual } : { expected, actual };
}
