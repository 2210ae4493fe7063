import { defineTool } from '../define-tool.js';
import { isPromise } from '../value-kinds.js';
import { GOT_PROMISE, missingArgument } from './mistakes.js';
import { faultOfPattern, isFoundIn } from './patterns.js';

/** Passes for a truthy value, unless that is a promise. */
export const ok: (value: unknown, name?: string) => boolean = defineTool(
  (context, ...args: [unknown, string?]) => {
    const [value, name] = args;
    if (value) return context.result({ pass: value as boolean, name });
    const diagnostics =
      args.length < 1 ? missingArgument('ok', 'a value', args) : { operator: 'ok', actual: value };
    return context.result({ pass: false, name, diagnostics });
  },
);

export const pass: (name?: string) => boolean = defineTool((context, name) =>
  context.result({ pass: true, name }),
);

export const fail: (name?: string) => boolean = defineTool((context, name) =>
  context.result({ pass: false, name }),
);

/** Passes for a string that matches a regular expression, or contains another string. */
export const matches: (actual: unknown, expected: RegExp | string, name?: string) => boolean =
  defineTool((context, ...args: [unknown, RegExp | string, string?]) => {
    const [actual, expected, name] = args;
    if (args.length < 2) {
      const diagnostics = missingArgument('matches', 'a string and a pattern', args);
      return context.result({ pass: false, diagnostics });
    }
    const message =
      isPromise(actual) || isPromise(expected) ? GOT_PROMISE : faultOfPattern(expected);
    const pass = !message && typeof actual === 'string' && isFoundIn(actual, expected);
    const diagnostics = pass
      ? undefined
      : { ...(message && { message }), operator: 'matches', expected, actual };
    return context.result({ pass, name, diagnostics });
  });
