import { TestwireError } from '@testwire/events';
import { isGenerator, sourceOf } from '../value-kinds.js';
import { parseFunction } from './syntax.js';

/** Whether `fn` returned a generator that nobody will run. `() => (ids = count())` keeps its own. */
export function isUnrunGenerator(returned: unknown, fn: unknown): boolean {
  if (!isGenerator(returned)) return false;
  const body = parseFunction(sourceOf(fn))?.body;
  const last = body?.type === 'BlockStatement' ? body.body.at(-1) : body;
  const value = last?.type === 'ReturnStatement' ? last.argument : last;
  const result = value?.type === 'SequenceExpression' ? value.expressions.at(-1) : value;
  return result?.type !== 'AssignmentExpression';
}

export function generatorError(): Error {
  const error = new TestwireError(
    'GENERATOR_NOT_RUN',
    'The function returned a generator, whose body did not run.\nWrite a plain or an async function, with await in place of yield.',
  );
  // No call of the user's is on it.
  error.stack = '';
  return error;
}
