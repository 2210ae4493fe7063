import { abridge, printable } from '@testwire/formatter';

export const LONGEST_NAME = 1000;
export const LONGEST_TEXT = 100_000;

/** Text that needs no change. Most names are, with the `›` that joins their parts. */
const PLAIN = /^[ !#-%'-;=?-~›]*$/;
const COLOR_CODE = /\p{Cc}\[[\d;:]*m/gu;
/** What XML 1.0 forbids, and the control characters that it only discourages. */
const ILLEGAL = /[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff]/gu;
// Taken now, before a test can install fake timers.
const RealDate = Date;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** `text` with no colour codes, at most `most` characters long, and with only characters of XML. */
export function legalText(text: string, most: number): string {
  if (text.length <= most && PLAIN.test(text)) return text;
  return abridge(text, most)
    .replace(COLOR_CODE, '')
    .replace(ILLEGAL, (character) =>
      character < '\ufffe' ? printable(character) : `\\u${character.charCodeAt(0).toString(16)}`,
    );
}

type Value = string | number | undefined;
type Attributes = Record<string, Value>;

/** ` key="value"`, or nothing for no value. The value must be legal text. */
export function attribute(key: string, value: Value): string {
  return value === undefined ? '' : ` ${key}="${attributeValue(String(value))}"`;
}

export function attributeValue(text: string): string {
  // A reader turns a literal tab or line end in an attribute into a space.
  return escaped(text, /[&<>"\t\n\r]/g);
}

/** The start of a tag, up to but without its `>`. */
export function tag(name: string, attributes: Attributes): string {
  const all = Object.entries(attributes).map(([key, value]) => attribute(key, value));
  return `<${name}${all.join('')}`;
}

/** Legal text, for the inside of an element. */
export function content(text: string): string {
  return escaped(text, /[&<>\r]/g);
}

/** Seconds as the schema wants them: three decimals, and no sign or exponent. */
export function seconds(ms: number | undefined): string | undefined {
  return typeof ms === 'number' && ms >= 0 && ms < 1e15 ? (ms / 1000).toFixed(3) : undefined;
}

/** In UTC. A damaged log may hold a number that is no time. */
export function timestamp(ms: number | undefined): string | undefined {
  return new RealDate(ms ?? Number.NaN).toJSON() ?? undefined;
}

function escaped(text: string, special: RegExp): string {
  if (PLAIN.test(text)) return text;
  return text.replace(
    special,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}
