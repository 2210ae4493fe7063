import { load } from 'js-yaml';
import { LimitError, MOST_EXPANDED_VALUES } from '../limits.js';
import { dedent } from '../text/dedent.js';
import { javascriptValues, schemaFor } from './javascript-values.js';

export type Fields = Record<string, unknown>;

/** Stands for a line break inside one of Vitest's strings. No line can hold a CR of its own. */
export const LOOSE_BREAK = '\r';

/** In characters. The values of a longer block could fill the heap, so it stays text. */
const LONGEST_PARSED = 1024 * 1024;
const MOST_ENTRIES = 100;
const ENTRY_START = /^(?=[A-Za-z_][\w-]* *:(?: |$))/m;
const ANCHOR = /(?:^|[\s[{,])&[^\s&]/;
const ALIAS = /(?:^|[\s[{,])\*[^\s*]/;
const LOOSE_STRING = /^( *\w+: )"(.*)"$/s;

/** The fields of a block. What is not valid YAML stays as the text it is. */
export function parseYaml(block: string, hasLooseStrings: boolean): Fields {
  if (block.length > LONGEST_PARSED) return { message: looseText(block) };
  // tape and its kin indent their keys further than the `---`.
  const flush = dedent(block);
  const text = hasLooseStrings ? flush.split('\n').map(requote).join('\n') : flush;
  const whole = tryLoad(text);
  if (whole !== undefined && !isFields(whole)) {
    return typeof whole === 'string' ? { message: looseText(text) } : { data: whole };
  }
  const fields = whole ?? salvage(text);
  return { ...fields, ...javascriptValues(text) };
}

/** Throws if the aliases of a block expand past the limit. A block without any is not parsed. */
export function checkAliases(text: string): void {
  if (text.length > LONGEST_PARSED || !ANCHOR.test(text) || !ALIAS.test(text)) return;
  if (expandsTooFar(attempt(() => load(text, { json: true })))) {
    throw new LimitError('the YAML aliases expand past the limit of 1,000,000 values');
  }
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function tryLoad(text: string): unknown {
  const value = attempt(() => load(text, { json: true, schema: schemaFor(text) }));
  return text.includes('*') && expandsTooFar(value) ? undefined : value;
}

function attempt<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch {
    return undefined;
  }
}

/** Reads each top-level entry alone, so that one bad value does not cost the others. */
function salvage(text: string): Fields {
  const entries = text.split(ENTRY_START, MOST_ENTRIES + 1);
  if (!ENTRY_START.test(entries[0] ?? '') || entries.length > MOST_ENTRIES) {
    return { message: looseText(text) };
  }
  return Object.fromEntries(
    entries.flatMap((entry) => {
      const parsed = tryLoad(entry);
      if (isFields(parsed)) return Object.entries(parsed);
      const colon = entry.indexOf(':');
      const value = entry.slice(colon + 1).trim();
      // QUnit's JSON closes in the column of its key, which YAML does not allow.
      return [[entry.slice(0, colon).trim(), attempt(() => JSON.parse(value)) ?? looseText(value)]];
    }),
  );
}

/** Vitest escapes the quotes in a string, and neither its backslashes nor its line breaks. */
function requote(line: string): string {
  const [, key, value = ''] = LOOSE_STRING.exec(line) ?? [];
  if (!key) return line;
  return key + JSON.stringify(value.replaceAll('\\"', '"').replaceAll(LOOSE_BREAK, '\n'));
}

function looseText(text: string): string {
  return text.replaceAll(LOOSE_BREAK, '\n').trimEnd();
}

function expandsTooFar(value: unknown): boolean {
  return (attempt(() => expandedSize(value, new Map())) ?? Infinity) > MOST_EXPANDED_VALUES;
}

function expandedSize(value: unknown, sizes: Map<object, number>): number {
  if (typeof value !== 'object' || value === null) return 1;
  let size = sizes.get(value);
  if (size !== undefined) return size;
  // A value that holds itself counts once.
  size = 1;
  sizes.set(value, size);
  for (const item of Object.values(value)) size += expandedSize(item, sizes);
  sizes.set(value, size);
  return size;
}
