import type { Diagnostics } from '@testwire/events';

export const GOT_PROMISE = 'Got a promise, and not the value it will hold. Is an await missing?';

export function missingArgument(operator: string, needs: string, args: unknown[]): Diagnostics {
  const got = args.length === 0 ? 'none' : 'only one';
  return {
    message: `An argument is missing: ${operator} takes ${needs}, and got ${got}.`,
    operator,
    ...(args.length > 0 && { actual: args[0] }),
  };
}
