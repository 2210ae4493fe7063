import { type Command, Option } from 'commander';
import { addReportOptions } from './report-options.js';

const READ_EXAMPLES = `
Examples:
  bats --tap test | testwire read
  testwire read -v saved.tap
  testwire read js.log target/surefire-reports 'reports/*.xml'
  testwire read shard-*.log --format pretty --format junit=reports/junit.xml`;

/** The commands for saved streams: `read` and `dump`. */
export function addReadCommands(program: Command): void {
  const encoding = new Option(
    '--encoding <name>',
    'of input without a byte-order mark, such as latin1 (default: utf-8)',
  );

  addReportOptions(program.command('read'))
    .description('report on saved TAP, JUnit XML, Go JSON or facts')
    .argument('[path...]', 'files, folders or globs; none, or -, is standard input')
    .addOption(encoding)
    .addHelpText('after', READ_EXAMPLES)
    .action(async (paths, options) => {
      const { read } = await import('./read.js');
      process.exitCode = await read(paths, options);
    });

  program
    .command('dump')
    .description('print a saved stream as checks')
    .argument('<file>', 'TAP, a report or a fact log; - is standard input')
    .addOption(encoding)
    .addOption(new Option('--syntax <name>', 'of the checks').choices(['typescript', 'perl']))
    .option('--line-numbers', 'label each line with its number')
    .action(async (file, options) => {
      const { dump } = await import('./dump.js');
      process.exitCode = await dump(file, options);
    });
}
