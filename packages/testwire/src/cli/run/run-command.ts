import type { Shard } from '@testwire/harness';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addReportOptions } from '../report-options.js';
import { KINDS, type Settings } from './settings.js';
import { pattern, shard, type ValueKind } from './values.js';

export interface RunFlags extends Settings {
  shard?: Shard;
  failed?: boolean;
  list?: boolean;
  grep?: string;
  watch?: boolean;
  inspectBrk?: boolean;
  inspectPort?: string;
}

/** What follows it goes to the test programs. */
const SEPARATOR = '::';

const NOTES = `
With no path, runs every *.test.* file and the programs under test/ and t/.
Defaults can be set under "testwire" in package.json.

Examples:
  testwire test/cart.test.ts -t 'cart > adds'
  testwire -lrj4 t
  testwire 'src/**/*.test.ts' --timeout 30s :: --seed 7
  testwire --shard 2/4 --format pretty --format junit=report.xml`;

export function addRunCommand(program: Command): void {
  const command = program
    .command('run', { isDefault: true })
    .description('run test programs; this is the default command')
    .usage('[options] [path...] [:: args...]')
    .argument('[path...]', 'files, folders and globs')
    .option(
      '-t, --grep <pattern>',
      "run the tests that match, as in 'cart > adds'",
      parser(pattern),
    )
    .option('--watch', 'run again whatever a change may concern')
    .option('--list', 'show what would run, and how')
    .option('-j, --jobs <n>', 'files to run at once (default: the cores)', parser(KINDS.jobs))
    .option(
      '--isolation <kind>',
      'process (the default), or module to reuse processes',
      parser(KINDS.isolation),
    )
    .option('--timeout <time>', 'for each file, or 0 (default: 10m)', parser(KINDS.timeout))
    .option('--slow <time>', 'say where a file is after so long (default: 1m)', parser(KINDS.slow))
    .option('--retry <n>', 'run a failing file up to n more times', parser(KINDS.retry))
    .option('--bail', 'stop at the first file that fails')
    .option('--no-bail', 'go on, whatever the settings say')
    .option('--failed', 'run only the files that have no pass on record')
    .option('--shard <i/n>', 'run one of n parts of the files', parser(shard))
    .option('--exclude <pattern>', 'leave out, as .gitignore would; may be repeated', collect)
    .option('--import <module>', 'load this before each Node file; may be repeated', collect)
    .option('--node-arg <switch>', 'give this to Node; may be repeated', collect)
    .option('--inspect-brk', 'wait for a debugger, on port 9229 or that of --inspect-brk=PORT')
    .addOption(new Option('--inspect-port <port>').hideHelp())
    .option('-e, --exec <command>', 'run each file with this command')
    .option('--merge', 'read stderr as part of stdout')
    .option('--no-merge', 'keep them apart, whatever the settings say')
    .option('--encoding <name>', "of the programs' output (default: utf-8)")
    .option('-l, --lib', "add lib to Perl's @INC")
    .option('-I, --include <folder>', "add a folder to Perl's @INC; may be repeated", collect)
    .option('-r, --recurse', 'as in prove; folders are always searched in full');
  addReportOptions(command)
    .addHelpText('after', NOTES)
    .action(async (operands: string[], { nodeArg, ...rest }: RunFlags & { nodeArg?: string[] }) => {
      const flags = nodeArg ? { ...rest, nodeArgs: nodeArg } : rest;
      const paths = operands.filter((operand) => operand !== SEPARATOR);
      const args = process.argv.slice(ownCount());
      const { run } = await (flags.watch ? import('../watch/watch.js') : import('./run.js'));
      process.exitCode = await run(paths, args, flags);
    });
  program.addHelpText('after', () => `\n${optionsOf(command)}${NOTES}`);
}

/** The part of a command's help that lists its options. */
function optionsOf(command: Command): string {
  const help = command.helpInformation();
  return help.slice(help.indexOf('Options:')).replace(':', ` of ${command.name()}:`);
}

/** `process.argv` as far as `::`, so that flags meant for the test programs are not taken for ours. */
export function ownArguments(): string[] {
  // An option with an optional value would take the path that follows it.
  return process.argv.slice(0, ownCount()).flatMap((word) => {
    const [, port] = /^--inspect-brk=(.*)/.exec(word) ?? [];
    return port === undefined ? word : ['--inspect-brk', '--inspect-port', port];
  });
}

function ownCount(): number {
  return process.argv.indexOf(SEPARATOR) + 1 || process.argv.length;
}

export function parser<T>(kind: ValueKind<T>): (value: string) => T {
  return (value) => {
    const parsed = kind.read(value);
    if (parsed === undefined) throw new InvalidArgumentError(`It must be ${kind.expected}.`);
    return parsed;
  };
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
