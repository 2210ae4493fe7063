import { LogEvent, TestwireError } from '@testwire/events';
import { currentScope } from '../current-scope.js';
import type { Hook } from '../runner/suite.js';
import { sourceOf } from '../value-kinds.js';
import { type Need, needForArguments } from './parameter-use.js';
import { parseFunction } from './syntax.js';

const ADVICE =
  'In place of done, make the function async or return a promise. In place of t or a context, import test, the assertions and the hooks.';

type Body = (...args: unknown[]) => unknown;

/** By source, since a loop makes many functions from one. */
const needs = new Map<string, Need>();

/**
 * What to run for a body or a hook, which gets no argument: one that relies on an argument fails.
 * That is read from its source, since the use may lie in a callback that is never called.
 */
export function withoutArguments(fn: Hook, subject: string): Hook {
  return fn.length === 0 ? fn : checked(fn, subject, 0, withoutArguments);
}

/** The same for the body of a table, whose longest row has `given` values. */
export function withArguments(fn: Body, subject: string, given: number): Body {
  return fn.length <= given ? fn : checked(fn, subject, given, withArguments);
}

function checked(
  fn: Body,
  subject: string,
  given: number,
  callee: (...args: never[]) => unknown,
): Body {
  const need = needOf(sourceOf(fn), given);
  if (need === 'none') return fn;
  const rowLimit = given > 0 && `but no row has a value number ${given + 1}.`;
  if (need === 'needed') {
    const message = `${subject} relies on an argument, ${rowLimit || 'but Testwire passes none.'}\n${ADVICE}`;
    // Made now, while the user's line is on the stack.
    const error = new TestwireError('ARGUMENT_EXPECTED', message);
    Error.captureStackTrace(error, callee);
    return () => {
      throw error;
    };
  }
  let hasWarned = false;
  return (...args) => {
    const message = `${subject} declares a parameter, ${rowLimit || 'but Testwire passes no argument.'} ${ADVICE}`;
    if (!hasWarned) currentScope().postEvent(new LogEvent({ level: 'warning', message }));
    hasWarned = true;
    return fn(...args);
  };
}

function needOf(source: string, given: number): Need {
  const key = `${given} ${source}`;
  let need = needs.get(key);
  if (!need) {
    const tree = parseFunction(source);
    need = tree ? needForArguments(tree, given) : 'unknown';
    needs.set(key, need);
  }
  return need;
}
