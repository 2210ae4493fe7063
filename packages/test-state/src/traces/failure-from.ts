import { type Diagnostics, messageOf, ResultEvent, type Trace } from '@testwire/events';
import { getBuiltinModule } from '../process/originals.js';
import { programTrace } from './capture-trace.js';
import { isLibraryFile } from './library-file.js';
import { frameLines, placeOf } from './stack-frames.js';

/** The properties by which node:assert, chai and expect tell what they compared. */
interface AssertionLike extends Error {
  code?: unknown;
  actual?: unknown;
  expected?: unknown;
  operator?: unknown;
  showDiff?: boolean;
  matcherResult?: AssertionLike;
  errors?: unknown;
}

const LONGEST_NAME = 200;

/** The failing result for something thrown. `context` opens its name, as in `a hook threw`. */
export function failureFrom(thrown: unknown, context = 'threw'): ResultEvent {
  const message = getBuiltinModule('node:util').stripVTControlCharacters(messageOf(thrown));
  const { kind, diagnostics, trace = programTrace() } = detailsOf(thrown);
  const [firstLine = ''] = message.trim().split('\n', 1);
  const headline = firstLine.slice(0, LONGEST_NAME).replace(/:$/, '');
  return new ResultEvent({
    name: `${context} ${kind && kind !== headline ? `${kind}: ` : ''}${headline}`,
    diagnostics: { message: message.trimEnd(), ...diagnostics },
    trace,
  });
}

function detailsOf(thrown: unknown): {
  kind?: string;
  diagnostics?: Diagnostics;
  trace?: Trace | undefined;
} {
  try {
    const error = thrown as AssertionLike;
    if (typeof error?.message !== 'string') return { diagnostics: { thrown } };
    const frames = userFrames(error.stack);
    const places = frames.flatMap((frame) => placeOf(frame) ?? []);
    const diagnostics = comparisonOf(error.matcherResult ?? error);
    if (error.code !== undefined && error.code !== 'ERR_ASSERTION') diagnostics.code = error.code;
    if (error.cause !== undefined) diagnostics.cause = error.cause;
    if (error.errors !== undefined) diagnostics.errors = error.errors;
    if (frames.length > 0) diagnostics.stack = frames.join('\n').replace(/^\s+/gm, '');
    const trace = places.find(({ file }) => !isLibraryFile(file)) ?? places[0];
    return { kind: String(error.name ?? ''), diagnostics, trace };
  } catch {
    // Its getters throw, and the message has already said what can be said.
    return {};
  }
}

function comparisonOf({ actual, expected, operator, showDiff }: AssertionLike): Diagnostics {
  if (showDiff === false || (actual === undefined && expected === undefined)) return {};
  return typeof operator === 'string' ? { operator, expected, actual } : { expected, actual };
}

/** The frames outside Node, down to where the scope called the user's function. */
function userFrames(stack: unknown): string[] {
  const frames = frameLines(stack);
  const entry = frames.findIndex((frame) =>
    /node:(?:internal\/async_local_storage|async_hooks)/.test(frame),
  );
  return frames.slice(0, entry < 0 ? undefined : entry).filter((frame) => !/[( ]node:/.test(frame));
}
