import { printable } from '@testwire/formatter';
import { TROUBLE } from './exit-code.js';
import { createProgram } from './program.js';
import { ownArguments } from './run/run-command.js';

/** Misuse gets its message. Anything else is a fault, and gets its stack. */
function exitWith(error: unknown): never {
  const { name, message = '', stack = String(error) } = (error ?? {}) as Partial<Error>;
  const text = name === 'TestwireError' ? message : `Unexpected fault. ${stack}`;
  process.stderr.write(`testwire: ${text.split('\n').map(printable).join('\n')}\n`);
  process.exit(TROUBLE);
}

/** The `testwire` bin. */
export function testwire(): void {
  process.on('uncaughtException', exitWith);
  createProgram()
    .hook('preAction', () => {
      // A command that never reaches its verdict must not look like a pass.
      process.exitCode = TROUBLE;
    })
    .parseAsync(ownArguments())
    .catch(exitWith);
}

/** The `testwire-prove` bin. */
export function testwireProve(): void {
  process.on('uncaughtException', exitWith);
  process.exitCode = TROUBLE;
  import('./prove/prove-command.js')
    .then(async ({ proveCommand }) => {
      process.exitCode = await proveCommand();
    })
    .catch(exitWith);
}
