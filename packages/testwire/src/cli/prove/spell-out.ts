import { TestwireError } from '@testwire/events';
import type { Option } from 'commander';

const ALIASES: Record<string, string> = {
  '--colour': '--color',
  '--nocolor': '--no-color',
  '--nocolour': '--no-color',
  '--no-colour': '--no-color',
  '--nocount': '--no-count',
  '-?': '-h',
};

/** Prove has no such options, so they must not make one of its abbreviations ambiguous. */
const NOT_ABBREVIATED = ['--format', '--timeout'];

/** A flag in full, with its value if it has one; or a word that is no flag. */
export type Phrase = [word: string, value?: string];

/**
 * Reads `words` as Getopt::Long does for prove, which goes beyond Commander: a long flag may be
 * abbreviated, and a bundle goes on after a number, as in `-j4lr`.
 */
export function spellOut(words: readonly string[], options: readonly Option[]): Phrase[] {
  const flagsOf = ({ short, long }: Option): string[] => [short ?? [], long ?? []].flat();
  const known = options.flatMap(flagsOf);
  const takesValue = new Set(options.filter(({ required }) => required).flatMap(flagsOf));
  const rest = [...words];
  const phrases: Phrase[] = [];
  const add = (flag: string, attached: string | undefined): void => {
    const value = takesValue.has(flag) ? (attached ?? rest.shift()) : undefined;
    if (value !== undefined) phrases.push([flag, value]);
    else phrases.push([attached === undefined ? flag : `${flag}=${attached}`]);
  };

  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, long, value] = /^(--[^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    const [, short, tail = ''] = /^(-[^-])(.*)$/su.exec(word) ?? [];
    if (word === '--') return [...phrases, ...[word, ...rest].map((it): Phrase => [it])];
    if (long !== undefined) add(inFull(long, known), value);
    else if (short === undefined) phrases.push([word]);
    else {
      const number = short === '-j' ? /^\d+(?=[a-z])/i.exec(tail)?.[0] : undefined;
      const attached = takesValue.has(short) ? (number ?? tail) : '';
      add(ALIASES[short] ?? short, attached || undefined);
      if (tail !== attached) rest.unshift(`-${tail.slice(attached.length)}`);
    }
  }
  return phrases;
}

function inFull(given: string, known: readonly string[]): string {
  const names = [...known, ...Object.keys(ALIASES)];
  const exact = [given, given.slice(1)].find((name) => names.includes(name));
  const begun = names.filter((name) => name.startsWith(given) && !NOT_ABBREVIATED.includes(name));
  const meanings = new Set((exact ? [exact] : begun).map((name) => ALIASES[name] ?? name));
  if (meanings.size <= 1) return [...meanings][0] ?? given;
  throw new TestwireError('AMBIGUOUS_OPTION', `${given} may mean ${[...meanings].join(' or ')}.`);
}
