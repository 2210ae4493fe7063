import { shared, TestwireError } from '@testwire/events';
import { currentScope } from './current-scope.js';
import { isThenable } from './run-steps.js';
import { outermost, ToolCall, type ToolContext } from './tool-call.js';

/** The tool that is running now, and the one that an `await` has returned into. */
const calls = shared('tool-calls.v1', () => ({
  running: undefined as ToolCall | undefined,
  awaiting: new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<ToolCall>(),
}));

/**
 * Makes an assertion, or any other function that posts events. They report the line where the
 * user called it, also when it is built from other tools. A test waits for an async tool.
 */
export function defineTool<Args extends unknown[], Value>(
  body: (context: ToolContext, ...args: Args) => Value,
): (...args: Args) => Value {
  if (typeof body !== 'function') {
    throw new TestwireError('INVALID_ARGUMENT', `defineTool takes a function, not ${typeof body}.`);
  }
  const isAsync = body.constructor.name === 'AsyncFunction';

  function run(call: ToolCall, args: Args): Value {
    const previous = calls.running;
    calls.running = call;
    try {
      const value = isAsync ? calls.awaiting.run(call, body, call, ...args) : body(call, ...args);
      if (isThenable(value)) return waitForTool(call, value) as Value;
      // It will post from a callback, when the user's call is no longer on the stack.
      if (!call.hasPosted) call.trace();
      return value;
    } finally {
      calls.running = previous;
    }
  }

  return function tool(...args: Args): Value {
    const scope = currentScope();
    const outer = calls.running ?? calls.awaiting.getStore();
    if (outer?.scope === scope && !outer.isOver) return run(new ToolCall(scope, outer), args);
    return outermost(() => run(new ToolCall(scope, undefined), args));
  };
}

/** Returns a new promise, so that a rejection which nobody awaits is still reported. */
function waitForTool(call: ToolCall, promise: PromiseLike<unknown>): Promise<unknown> {
  call.trace();
  const settled = Promise.resolve(promise);
  call.scope.waitFor(settled);
  return settled.finally(() => {
    call.isOver = true;
  });
}

/** Calls a function of the user's from inside a tool. Its assertions report their own lines. */
export function callUser<T>(fn: () => T): T {
  const previous = calls.running;
  calls.running = undefined;
  try {
    return fn();
  } finally {
    calls.running = previous;
  }
}
