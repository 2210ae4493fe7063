import { PrintStreamer } from '@testwire/formatter';
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { PASSED, TROUBLE } from './exit-code.js';

const EXIT_CODES = `
Exit codes: 0 passed, 1 failed, 2 wrong usage or a fault of Testwire's own.`;

/** What every bin has: its help, its version, and the way it reports wrong usage. */
export function newCommand(name: string): Command {
  const streamer = new PrintStreamer();
  return new Command(name)
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('afterAll', EXIT_CODES)
    .showHelpAfterError('Add --help to see the usage.')
    .configureOutput({
      writeOut: (text) => streamer.write('out', text),
      outputError: (text, write) => write(text.replace(/^error:/, 'testwire:')),
    })
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? PASSED : TROUBLE));
}
