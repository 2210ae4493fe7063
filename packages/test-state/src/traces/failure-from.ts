import { ResultEvent } from '@testwire/events';
import { programTrace } from './capture-trace.js';
import { describeError, plainMessageOf } from './describe-error.js';
import { isLibraryFile } from './library-file.js';
import { placeOf } from './stack-frames.js';

const LONGEST_NAME = 200;

/**
 * The failing result for something thrown. `context` opens its name, as in `a hook threw`. A plain
 * object with a `message` counts as an error, and its `name` as its class.
 */
export function failureFrom(thrown: unknown, context = 'threw'): ResultEvent {
  const diagnostics = describeError(thrown) ?? { message: plainMessageOf(thrown), thrown };
  const { message = '', errorClass, stack = '' } = diagnostics;
  const kind = typeof diagnostics.name === 'string' ? diagnostics.name : errorClass;
  const [firstLine = ''] = message.trim().split('\n', 1);
  const headline = firstLine.slice(0, LONGEST_NAME).replace(/:$/, '');
  const places = stack.split('\n').flatMap((frame) => placeOf(frame) ?? []);
  return new ResultEvent({
    name: `${context} ${kind && kind !== headline ? `${kind}: ` : ''}${headline}`,
    diagnostics,
    trace: places.find(({ file }) => !isLibraryFile(file)) ?? places[0] ?? programTrace(),
    isTestError: true,
  });
}
