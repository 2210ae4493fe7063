import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { messageOf, TestwireError } from '@testwire/events';
import { ByteDecoder } from '@testwire/harness-fact';

const IS_WINDOWS = process.platform === 'win32';

export const RC_FILE: string = IS_WINDOWS ? '_proverc' : '.proverc';

/** A word in quotes, a comment, or a bare word. */
const TOKEN = /'([^'\n]*)'|"([^"\n]*)"|#.*|(\S+)/g;

/** Takes `--rc` and `--norc` out of `given`, and puts the words of the files that they leave first. */
export function withRcFiles(given: readonly string[]): { words: string[]; files: string[] } {
  const usual = IS_WINDOWS ? [RC_FILE] : [join(homedir(), RC_FILE), RC_FILE];
  let files = usual.filter((file) => existsSync(file));
  const own: string[] = [];
  const rest = [...given];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--norc') files = [];
    else if (/^--rc(?:=|$)/.test(word)) {
      const file = word === '--rc' ? rest.shift() : word.slice('--rc='.length);
      if (!file) throw new TestwireError('INVALID_OPTION', '--rc needs the name of a file.');
      files.push(file);
    } else own.push(word);
  }
  return { words: [...files.flatMap(wordsOf), ...own], files };
}

function wordsOf(file: string): string[] {
  try {
    // PowerShell writes UTF-16, with a byte-order mark.
    const decoder = new ByteDecoder();
    const tokens = [...(decoder.decode(readFileSync(file)) + decoder.decode()).matchAll(TOKEN)];
    return tokens.flatMap(([, single, double, bare]) => single ?? double ?? bare ?? []);
  } catch (cause) {
    const message = `Cannot read options from ${file}: ${messageOf(cause)}`;
    throw new TestwireError('INVALID_SETTINGS', message, { cause });
  }
}
