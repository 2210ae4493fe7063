import { basename, isAbsolute, resolve } from 'node:path';
import { platform } from '../platform/platform.js';
import { batsSwitches } from './grep-switches.js';
import { type Language, languageOf } from './language-of.js';
import { isNode, type NodeOptions, nodeCommand, nodeSwitches } from './node-command.js';
import { shebangOf } from './shebang.js';
import { splitWords } from './split-words.js';

export interface LaunchOptions extends NodeOptions {
  /** Where programs run, and what relative paths start from. The working directory by default. */
  directory?: string | undefined;
  /** A command that is given each file, such as `ruby -w`. An empty one runs the file itself. */
  exec?: string | undefined;
  /** Folders for Perl's `@INC`. */
  include?: readonly string[] | undefined;
  /** Given to every program, after its file. */
  args?: readonly string[] | undefined;
}

/** A process to start. No shell is involved. */
export interface Command {
  program: string;
  args: string[];
}

const DEFAULT_INTERPRETERS: Record<Language, string> = {
  javascript: 'node',
  typescript: 'node',
  perl: 'perl',
  shell: 'sh',
  bats: 'bats',
  python: platform.python,
};

/** How `file` is run: by `exec`, by its extension and shebang line, or else as an executable. */
export function commandFor(file: string, options: LaunchOptions = {}): Command {
  const { exec, args = [] } = options;
  const [program, ...switches] =
    exec === undefined ? interpreterFor(file, options) : splitWords(exec);
  if (program === undefined)
    return { program: isAbsolute(file) ? file : `./${file}`, args: [...args] };
  // An interpreter would take such a name for a switch, or for a file of switches.
  const path = /^[-+@]/.test(file) ? `./${file}` : file;
  return { program, args: [...switches, ...addedSwitches(program, file, options), path, ...args] };
}

function addedSwitches(program: string, file: string, options: LaunchOptions): string[] {
  const { directory = '.', grep } = options;
  if (isNode(program)) return nodeSwitches(file, directory, options);
  return basename(program) === 'bats' && grep !== undefined ? batsSwitches(grep) : [];
}

function interpreterFor(file: string, options: LaunchOptions): string[] {
  const { directory = '.', include = [] } = options;
  // A `.pl` file is more often a helper than a test, so it is Perl only once it has been chosen.
  const language = file.endsWith('.pl') ? 'perl' : languageOf(file);
  const shebang = shebangOf(resolve(directory, file));
  const [program, ...switches] = shebang ?? (language ? [DEFAULT_INTERPRETERS[language]] : []);
  if (program === undefined) return [];

  if (isNode(program)) return [...nodeCommand(file, options), ...switches];
  const name = basename(program);
  // Such a shebang only says what the extension does, and names a program that may be missing.
  if (language === 'typescript' && /^(?:tsx|ts-node.*)$/.test(name))
    return nodeCommand(file, options);
  if (name === 'bats') return [program, ...switches, '--tap'];
  if (!/^perl[\d.]*$/.test(name)) return [program, ...switches];
  // As under prove, a test runs on the perl of the PATH. In taint mode that ignores PERL5LIB.
  const folders = include.map((folder) => `-I${resolve(directory, folder)}`);
  const taint = switches.flatMap((word) => /^-[wWX]*([Tt])/.exec(word)?.[1] ?? []);
  return [language === 'perl' ? 'perl' : program, ...taint.map((flag) => `-${flag}`), ...folders];
}
