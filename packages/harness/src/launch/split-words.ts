import { TestwireError } from '@testwire/events';
import { split } from 'shlex';

/** What a shell would give a meaning, and we keep: a `$`, and a backslash as in a Windows path. */
const KEPT = /\$|\\(?![\s'"])/g;
/** The same, and the backslash that ends a path in quotes. */
const KEPT_IN_PATH = /\$|\\(?![\s'"])|\\(?="[^"]*$)/g;

/** The words of a command. Quotes group, a backslash protects a quote or a space, nothing expands. */
export function splitWords(command: string): string[] {
  for (const kept of [KEPT, KEPT_IN_PATH]) {
    try {
      // No argument can hold a NUL, so one can stand for another character.
      const words = split(command.replace(kept, (character) => `\0${Number(character === '$')}`));
      return words.map((word) => word.replaceAll('\x000', '\\').replaceAll('\x001', '$'));
    } catch {
      // A quote is open.
    }
  }
  throw new TestwireError('INVALID_COMMAND', `A quote is never closed in: ${command}`);
}
