import { printable } from '@testwire/formatter/base';

/** Most names need no escaping, and this one test is cheaper than finding that out by trying. */
const PLAIN = /^[ !"$-[\]-z|-~]*$/;

/** A name or a reason that stays on its line and can start neither a directive nor a subtest. */
export function escapeText(text: string): string {
  if (PLAIN.test(text)) return text;
  const escaped = printable(String(text).replace(/[\\#]/g, '\\$&'));
  // Readers take a brace at the end of a line for the start of a subtest, and know no escape for it.
  return escaped.replace(/\{(?=\s*$)/, '\\x7b');
}

/** ` # TODO why`. */
export function directive(word: 'TODO' | 'SKIP', reason: string | undefined): string {
  const text = typeof reason === 'string' ? escapeText(reason).trim() : '';
  return text ? ` # ${word} ${text}` : ` # ${word}`;
}

/** Comments that readers take for the start of a subtest. */
const OPENS_SUBTEST = /^(?=[\s#]*(?:Subtest(?::|\s*$)|K?TAP version))/i;

/** `text` as comment lines. */
export function commentLines(text: string): string[] {
  return text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map((line) => `# ${printable(line).replace(OPENS_SUBTEST, '\\')}`.trimEnd());
}
