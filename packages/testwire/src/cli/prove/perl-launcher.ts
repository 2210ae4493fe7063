import { delimiter, resolve } from 'node:path';
import { TestwireError } from '@testwire/events';
import type { Command } from '@testwire/harness';
import { split } from 'shlex';
import type { ProveFlags } from './prove-options.js';

const TAINT_IN_SHEBANG = /^#!.*\bperl.*\s-\w*([Tt])/;

/** Starts Perl with the switches and the folders that prove would give it. */
export class PerlLauncher {
  /** Those of the flags, then those of `HARNESS_PERL_SWITCHES`. */
  readonly switches: string[];
  readonly #folders: string[];
  readonly #env: NodeJS.ProcessEnv;

  constructor(flags: ProveFlags, env: NodeJS.ProcessEnv) {
    const { lib, blib, I: included = [] } = flags;
    const folders = [...(lib ? ['lib'] : []), ...(blib ? ['blib/lib', 'blib/arch'] : [])];
    this.#env = env;
    this.#folders = [...folders, ...included].map((folder) => resolve(folder));
    this.switches = (['T', 't', 'W', 'w'] as const).filter((it) => flags[it]).map((it) => `-${it}`);
    const words = this.#wordsOf('HARNESS_PERL_SWITCHES');
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
      if (word.startsWith('-I')) this.#folders.push(word.slice(2) || (words.shift() ?? '.'));
      else this.switches.push(word);
    }
  }

  /** The folders go in `PERL5LIB`, so that the programs that a test starts have them too. */
  get variables(): Record<string, string> {
    const folders = this.#folders.filter((folder) => !folder.includes(delimiter));
    if (folders.length === 0) return {};
    return { PERL5LIB: [...folders, this.#env.PERL5LIB ?? []].flat().join(delimiter) };
  }

  /** `args` begin with the file, and `firstLine` is that file's. */
  commandFor(args: readonly string[], firstLine: string): Command {
    const taint = TAINT_IN_SHEBANG.exec(firstLine)?.[1];
    const switches = taint ? [...this.switches, `-${taint}`] : this.switches;
    // In taint mode Perl ignores PERL5LIB and PERL5OPT.
    const isTainted = switches.includes('-T') || switches.includes('-t');
    const folders = isTainted
      ? [...this.#folders, ...(this.#env.PERL5LIB?.split(delimiter).filter(Boolean) ?? [])]
      : this.#folders.filter((folder) => folder.includes(delimiter));
    const added = [
      ...folders.map((it) => `-I${it}`),
      ...(isTainted ? this.#wordsOf('PERL5OPT') : []),
    ];
    return { program: this.#env.HARNESS_PERL || 'perl', args: [...switches, ...added, ...args] };
  }

  #wordsOf(variable: string): string[] {
    try {
      return split(this.#env[variable] ?? '');
    } catch (cause) {
      const message = `A quote or an escape is never closed in ${variable}.`;
      throw new TestwireError('INVALID_COMMAND', message, { cause });
    }
  }
}
