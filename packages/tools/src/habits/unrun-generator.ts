import { TestwireError } from '@testwire/events';
import { isGenerator, sourceOf } from '../value-kinds.js';
import { returnsAssignment } from './syntax.js';

/** Whether `fn` returned a generator that nobody will run. `() => (ids = count())` keeps its own. */
export function isUnrunGenerator(returned: unknown, fn: unknown): boolean {
  return isGenerator(returned) && !returnsAssignment(sourceOf(fn));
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
