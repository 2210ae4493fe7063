import { TestwireError } from '@testwire/events';
import type { Command } from 'commander';
import { newCommand } from '../new-command.js';
import { addReportOptions } from '../report-options.js';
import { ownArguments, parser } from '../run/run-command.js';
import { duration } from '../run/values.js';
import { flagsOfEnvironment } from './harness-variables.js';
import { prove } from './prove.js';
import { type ProveFlags, proveOptions } from './prove-options.js';
import { withRcFiles } from './rc-files.js';
import { spellOut } from './spell-out.js';

const NOTES = `
With no path, runs t/*.t. Options are first read from ~/.proverc and .proverc.
--rc FILE adds a file of options, and --norc leaves out those before it.

Examples:
  testwire-prove -lrj4 t
  testwire-prove -b --state=failed,save
  testwire-prove --exec sh --format pretty --format junit=report.xml t0*.sh :: --verbose`;

/** `testwire-prove`. Returns the exit code. */
export async function proveCommand(): Promise<number> {
  const own = ownArguments();
  const args = process.argv.slice(own.length);
  const { words, files } = withRcFiles(own.slice(2).filter((word) => word !== '::'));
  const command = parse(words, files);
  const flags = { ...flagsOfEnvironment(process.env), ...command.opts<ProveFlags>() };
  return prove(command.args, args, { ...flags, hasRcFiles: files.length > 0 });
}

function parse(words: readonly string[], rcFiles: readonly string[]): Command {
  const command = newCommand('testwire-prove')
    .description("Run tests as prove does, with Testwire's reports.")
    .usage('[options] [path...] [:: args...]')
    .argument('[path...]', 'files and folders; - reads their names from standard input');
  for (const option of proveOptions()) command.addOption(option);
  addReportOptions(command)
    .option('--timeout <time>', 'for each file (default: none)', parser(duration))
    .addHelpText('after', NOTES)
    .on('option:man', () => command.help());

  // The option at fault may be one that the user has not typed.
  const origin = `Options were also read from ${rcFiles.join(' and ')}; --norc leaves them out.`;
  if (rcFiles.length > 0) command.showHelpAfterError(origin);
  try {
    const options = [...command.options, command.createOption('-h, --help')];
    return command.parse(spellOut(words, options).flat() as string[], { from: 'user' });
  } catch (error) {
    if (rcFiles.length === 0) throw error;
    const { code, message } = error as TestwireError;
    throw new TestwireError(code, `${message}\n${origin}`, { cause: error });
  }
}
