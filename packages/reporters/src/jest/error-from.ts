import { splitHeader } from '../core/stack-header.js';

interface RebuiltError {
  name?: string | undefined;
  message: string;
  stack: string;
  cause?: unknown;
  errors?: unknown[];
}

const FRAME = /\n\s+at .*[\d)>]$/gm;
/** Jest 30 appends the errors inside an error to its stack, each after one of these. */
const INNER = /\n\n\[(cause|errors)\]: /;

/**
 * Rebuilds an error from `text`, which is its stack, and from jest's copy of it. On its way from a
 * worker, the copy loses all that is not enumerable.
 */
export function errorFrom(text: string, copy?: unknown): object {
  const error = parse(text);
  // Jest wraps what is no error twice, and only the inner one has the place of the test.
  const { cause } = error;
  const isWrapper = error.message.startsWith('thrown: ') && Object(cause).message === error.message;
  return isWrapper ? (cause as object) : withFields(error, copy, new Set());
}

function parse(text: string): RebuiltError {
  const [first = '', ...rest] = text.split(INNER);
  const root = parseOne(first);
  /** The latest error, and those around it. */
  const open = [root];
  for (let at = 0; at < rest.length; at += 2) {
    const [kind, part = ''] = rest.slice(at, at + 2);
    const error = part.match(FRAME) ? parseOne(part) : undefined;
    const inner = error ?? part.replace(/^thrown: /, '');
    if (kind === 'cause') (open.at(-1) ?? root).cause = inner;
    else {
      // The text does not show depth, so the nearest error that is known to have a list gets it.
      open.length = Math.max(0, open.findLastIndex(hasList)) + 1;
      const owner = open.at(-1) ?? root;
      owner.errors = [...(owner.errors ?? []), inner];
    }
    if (error) open.push(error);
  }
  return root;
}

function parseOne(stack: string): RebuiltError {
  const text = stack.replace(FRAME, '');
  return { ...(text === stack ? { message: text } : splitHeader(text)), stack };
}

function hasList({ name, errors }: RebuiltError): boolean {
  return errors !== undefined || name === 'AggregateError';
}

function withFields(error: RebuiltError, copy: unknown, seen: Set<unknown>): object {
  if (typeof copy !== 'object' || copy === null || seen.has(copy)) return error;
  seen.add(copy);
  const { name = error.name, cause, errors } = copy as Record<string, unknown>;
  const inner = (told: unknown, kept: unknown): unknown => {
    const { stack } = Object(kept);
    if (typeof stack === 'string') return withFields(parseOne(stack), kept, seen);
    return typeof told === 'object' ? withFields(told as RebuiltError, kept, seen) : (kept ?? told);
  };
  return {
    ...copy,
    ...error,
    name,
    cause: inner(error.cause, cause),
    errors: Array.isArray(errors)
      ? errors.map((kept, at) => inner(error.errors?.[at], kept))
      : (errors ?? error.errors),
  };
}
