import { snapshot } from '@testwire/events';
import { describeValue, printable } from '@testwire/formatter/base';

// The YAML here is the subset that `prove` reads: maps, lists and one-line scalars.

/** How much is shown of a field. */
export const LIMITS = { values: 300, characters: 8000, depth: 8 };
/** For the fields that hold several comparisons or errors. */
const WIDE_LIMITS = { values: 3000, characters: 80_000, depth: 20 };
const WIDE_KEY = /^(?:differences|cause|errors|more|earlierFailures)$/;
const MOST_FIELDS = 50;
const BARE_KEY = /^[A-Za-z_]\w*$/;
const YAML_WORD = /^(?:true|false|null)$/i;

/** The lines of a diagnostics block, or none if `fields` has nothing to show. */
export function yamlBlock(fields: [key: string, value: unknown][]): string[] {
  const lines = fields
    .slice(0, MOST_FIELDS)
    .flatMap(([key, value]) =>
      entry(`${keyText(key)}:`, snapshot(value, WIDE_KEY.test(key) ? WIDE_LIMITS : LIMITS), []),
    );
  return lines.length === 0 ? [] : ['---', ...lines, '...'].map(indent);
}

const indent = (line: string): string => `  ${line}`;

/** `lead` is a key with its colon, or the dash of a list item. */
function entry(lead: string, value: unknown, ancestors: unknown[]): string[] {
  if (ancestors.includes(value)) return [`${lead} "[Circular]"`];
  const inside = [...ancestors, value];
  let lines: string[] = [];
  if (Array.isArray(value)) lines = value.flatMap((item) => entry('-', item, inside));
  else if (isMap(value)) {
    lines = Object.entries(value).flatMap(([key, item]) => entry(`${keyText(key)}:`, item, inside));
  }
  if (lines.length > 0) return [lead, ...lines.map(indent)];
  // `prove` takes a list item for a map if a colon follows its first word, quoted or not.
  const text = scalar(value);
  return [`${lead} ${lead === '-' ? text.replace(/^(\S+\s*):(?=\s)/, hideColons) : text}`];
}

const hideColons = (text: string): string => text.replaceAll(':', '\\x3a');

/** A plain object, or an error whose own fields describe it. */
function isMap(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  if (Object.hasOwn(value, 'errorClass')) return true;
  return (
    Object.getPrototypeOf(value) === Object.prototype &&
    !Object.hasOwn(value, Symbol.for('nodejs.util.inspect.custom'))
  );
}

function scalar(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  const text = describeValue(value);
  const isBare = typeof value !== 'object' || value === null || text === '[]' || text === '{}';
  return isBare ? text : quoted(text);
}

function keyText(key: string): string {
  const short = key.length > 200 ? `${key.slice(0, 200)}…` : key;
  return BARE_KEY.test(short) && !YAML_WORD.test(short) ? short : hideColons(quoted(short));
}

function quoted(text: string): string {
  return `"${printable(text.replace(/[\\"]/g, '\\$&')).replaceAll('\t', '\\t')}"`;
}
