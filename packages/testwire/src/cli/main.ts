import { printable } from '@testwire/formatter';
import { TROUBLE } from './exit-code.js';
import { createProgram } from './program.js';
import { ownArguments } from './run/run-command.js';

const NO_ROOM: Record<string, string> = {
  ENOSPC: 'no space is left on the device',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file has reached its size limit',
};

/** Misuse and a full disk get a message. Anything else is a fault, and gets its stack. */
function textOf(error: unknown): string {
  const { name, message = '', stack, code = '', syscall } = Object(error) as NodeJS.ErrnoException;
  if (name === 'TestwireError') return message;
  if (syscall === 'write' && NO_ROOM[code]) return `Cannot write the report: ${NO_ROOM[code]}.`;
  return `Unexpected fault. ${stack ?? String(error)}`;
}

function exitWith(error: unknown): never {
  try {
    process.stderr.write(`testwire: ${textOf(error).split('\n').map(printable).join('\n')}\n`);
  } finally {
    // Standard error may be on the full disk too.
    process.exit(TROUBLE);
  }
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
