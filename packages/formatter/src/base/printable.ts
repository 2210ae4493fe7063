// Control characters but the tab, Unicode's line separators, and halves of surrogate pairs.
// biome-ignore lint/suspicious/noControlCharactersInRegex: \p{Cc} loads Unicode tables at every start
const UNPRINTABLE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]/gu;

const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r' };

/** `text` on one line, with every character that could steer a terminal or a parser spelled out. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    const hex = code.toString(16);
    return NAMED[character] ?? (code < 0x100 ? `\\x${hex.padStart(2, '0')}` : `\\u${hex}`);
  });
}
