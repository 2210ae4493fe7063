import { existsSync } from 'node:fs';
import type { Command, Option } from 'commander';
import { ownArguments } from '../run/run-command.js';
import { proveOptions } from './prove-options.js';
import { RC_FILE } from './rc-files.js';
import { type Phrase, spellOut } from './spell-out.js';

/** Makes `run` name `testwire-prove` when it meets prove's flags, or a project's options for prove. */
export function pointToProve(run: Command): void {
  const { outputError } = run.configureOutput();
  run.configureOutput({
    outputError(text, write) {
      outputError?.(text, write);
      const flag = flagOfProve(ownArguments().slice(2), run.options);
      if (flag) write(`${flag} is an option of prove. Use testwire-prove, which takes those.\n`);
    },
  });
  run.hook('preAction', () => {
    if (existsSync(RC_FILE))
      process.stderr.write(
        `testwire: To run with the options in ${RC_FILE}, use testwire-prove.\n`,
      );
  });
}

/** The first flag that prove would take as it is given, and that `own` has no place for. */
function flagOfProve(words: readonly string[], own: readonly Option[]): string | undefined {
  const theirs = proveOptions();
  const isProves = ([flag, value]: Phrase): boolean => {
    const isIt = ({ short, long }: Option): boolean => flag === short || flag === long;
    const [ours, proves] = [own.find(isIt), theirs.find(isIt)];
    // Both have a `-t`, but only ours takes a value.
    return Boolean(proves && (!ours || (ours.required && !proves.required && value === undefined)));
  };
  try {
    return spellOut(words, [...theirs, ...own]).find(isProves)?.[0];
  } catch {
    // An ambiguous abbreviation is nobody's flag.
    return undefined;
  }
}
