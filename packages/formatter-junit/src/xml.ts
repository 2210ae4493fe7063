import { abridge, printable } from '@testwire/formatter';

const PLAIN = /^[ !#-%'-;=?-~]*$/;
const COLOR_CODE = /\p{Cc}\[[\d;:]*m/gu;
/** What XML 1.0 forbids, and the control characters that it only discourages. */
const ILLEGAL = /[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff]/gu;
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
  // A reader turns a literal tab or line end in an attribute into a space.
  return value === undefined ? '' : ` ${key}="${escaped(String(value), /[&<>"\t\n\r]/g)}"`;
}

/** The start of a tag, up to but without its `>`. */
export function tag(name: string, attributes: Attributes): string {
  const all = Object.entries(attributes).map(([key, value]) => attribute(key, value));
  return `<${name}${all.join('')}`;
}

/** An element that holds only legal text. */
export function element(name: string, attributes: Attributes, text = ''): string {
  const start = tag(name, attributes);
  return text ? `${start}>${escaped(text, /[&<>\r]/g)}</${name}>` : `${start}/>`;
}

/** Seconds as the schema wants them: three decimals, and no sign or exponent. */
export function seconds(ms: number | undefined): string | undefined {
  return typeof ms === 'number' && ms >= 0 && ms < 1e15 ? (ms / 1000).toFixed(3) : undefined;
}

function escaped(text: string, special: RegExp): string {
  if (PLAIN.test(text)) return text;
  return text.replace(
    special,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}
