import type { Command } from 'commander';
import { newCommand } from './new-command.js';
import { pointToProve } from './prove/pointer.js';
import { addReadCommands } from './read-commands.js';
import { addRunCommand } from './run/run-command.js';

/** The command line. Each command's action loads its own code, and sets `process.exitCode`. */
export function createProgram(): Command {
  const program = newCommand('testwire')
    .description('Run test programs in any language, and report on their results.')
    .helpCommand('help [command]', 'print the help of a command');
  addRunCommand(program);
  addReadCommands(program);
  pointToProve(program.commands.find((command) => command.name() === 'run') as Command);
  return program;
}
