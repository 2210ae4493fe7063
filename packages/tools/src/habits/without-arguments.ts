import { LogEvent, TestwireError } from '@testwire/events';
import { currentScope } from '../current-scope.js';
import type { Hook } from '../runner/suite.js';
import { sourceOf } from '../value-kinds.js';
import { type Need, needForArguments } from './parameter-use.js';
import { parseFunction } from './syntax.js';

const ADVICE =
  'In place of done, make the function async or return a promise. In place of t or a context, import test, the assertions and the hooks.';

/** By source, since a loop makes many functions from one. */
const needs = new Map<string, Need>();

/**
 * What to run for a body or a hook, which gets no argument: one that relies on an argument fails.
 * That is read from its source, since the use may lie in a callback that is never called.
 */
export function withoutArguments(fn: Hook, subject: string): Hook {
  const need = fn.length === 0 ? 'none' : needOf(sourceOf(fn));
  if (need === 'none') return fn;
  if (need === 'needed') {
    const message = `${subject} relies on an argument, but Testwire passes none.\n${ADVICE}`;
    // Made now, while the user's line is on the stack.
    const error = new TestwireError('ARGUMENT_EXPECTED', message);
    Error.captureStackTrace(error, withoutArguments);
    return () => {
      throw error;
    };
  }
  let hasWarned = false;
  return () => {
    const message = `${subject} declares a parameter, but Testwire passes no argument. ${ADVICE}`;
    if (!hasWarned) currentScope().postEvent(new LogEvent({ level: 'warning', message }));
    hasWarned = true;
    return fn();
  };
}

function needOf(source: string): Need {
  let need = needs.get(source);
  if (!need) {
    const tree = parseFunction(source);
    need = tree ? needForArguments(tree) : 'unknown';
    needs.set(source, need);
  }
  return need;
}
