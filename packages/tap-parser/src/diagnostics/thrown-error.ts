import { valueFromJson } from '@testwire/events';
import { type Fields, isFields } from './parse-yaml.js';
import { withPaths } from './place.js';

const CLASS = /^(?:[A-Z]\w{0,100})?(?:Error|Exception)$/;
/** How V8 opens a stack, as in `TypeError [ERR_INVALID_URL]: Invalid URL`. */
const STACK_HEAD = /^(\w+)(?: \[\w+\])?(?::|$)/;
/** How AVA prints an error: its name, and its class if that is another. */
const AVA_ERROR = /^(?:Error thrown|Rejected promise)[^\n]*\n(\w+)(?: \((\w+)\))? \{/m;
/** node-tap puts the fields of an error among its own, where these would pass for ours. */
const OUR_KEYS = ['problems', 'more', 'differences', 'earlierFailures', 'errorClass'];
/** YAML's aliases can make an error its own cause. */
const DEEPEST_CAUSE = 10;

/** The class that opens the text before a stack's frames. */
export function classIn(head: string): string | undefined {
  const [, name = ''] = STACK_HEAD.exec(head) ?? [];
  return CLASS.test(name) ? name : undefined;
}

/** Gives the error that another producer's block tells of the form that ours have. */
export function describeThrown(fields: Fields, stackHead: string): void {
  if ('tapCaught' in fields) {
    delete fields.tapCaught;
    fromNodeTap(fields, 0);
  } else if (!takeDetails(fields)) {
    const errorClass = namedClass(fields) ?? classIn(stackHead);
    if (errorClass) fields.errorClass = errorClass;
  }
}

/** node:test and Vitest have a `name` beside the message. AVA's is always that of its wrapper. */
function namedClass({ name, message }: Fields): string | undefined {
  if (typeof message !== 'string') return undefined;
  const [, thrownName, thrownClass = thrownName] = AVA_ERROR.exec(message) ?? [];
  return thrownClass ?? (typeof name === 'string' && CLASS.test(name) ? name : undefined);
}

/** The harness has node:test write what its TAP lacks, as JSON. */
function takeDetails(fields: Fields): boolean {
  if (typeof fields.testwireDetails !== 'string') return false;
  try {
    const details = valueFromJson(JSON.parse(fields.testwireDetails));
    for (const key of ['testwireDetails', 'name']) delete fields[key];
    Object.assign(fields, details);
    return true;
  } catch {
    return false;
  }
}

function fromNodeTap(error: Fields, depth: number): void {
  for (const key of OUR_KEYS.filter((key) => key in error)) {
    error[`error.${key}`] = error[key];
    delete error[key];
  }
  const isClass = typeof error.type === 'string' && /^[A-Z]\w*$/.test(error.type);
  error.errorClass = isClass ? error.type : 'Error';
  if (isClass) delete error.type;

  const inner = (value: unknown): unknown => {
    if (!isFields(value) || typeof value.stack !== 'string' || depth >= DEEPEST_CAUSE) return value;
    // The stack has the place, and the place has the source.
    const { at: _at, source: _source, ...copy } = value;
    copy.stack = withPaths(value.stack.trimEnd());
    fromNodeTap(copy, depth + 1);
    return copy;
  };
  if ('cause' in error) error.cause = inner(error.cause);
  if (Array.isArray(error.errors)) error.errors = error.errors.map(inner);
}
