import { CORE_SCHEMA, defineScalarTag, NOT_RESOLVED, type Schema } from 'js-yaml';

const WORD = /^(actual|expected) *: +(undefined|NaN|-?Infinity|-?\d{1,400}n)$/gm;
const BARE_WORD = /^(?:undefined|NaN|-?Infinity|-?\d{1,400}n)$/;
/** Testwire writes this key, and quotes every string. */
const DIFFERENCES = /^ *differences:$/m;
const STRING = /^(actual|expected): +'(.*)'$/gm;
/** tape lines its two values up. */
const TAPE = /^actual: {3}\S/m;
const ESCAPE = /\\(?:x([\dA-F]{2})|(['\\btnfr]))/g;
const ESCAPED: Record<string, string> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };

/** The compared values that a block spells as JavaScript does, which YAML would read otherwise. */
export function javascriptValues(block: string): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [, key = '', word = ''] of block.matchAll(WORD)) values[key] = valueOfWord(word);
  if (!TAPE.test(block)) return values;
  for (const [, key = '', text = ''] of block.matchAll(STRING)) {
    values[key] = text.replace(ESCAPE, (_, hex: string | undefined, letter: string) =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPED[letter] ?? letter),
    );
  }
  return values;
}

/** In a block of ours, a bare word such as `undefined` is that value at any depth. */
export function schemaFor(block: string): Schema {
  if (!DIFFERENCES.test(block)) return CORE_SCHEMA;
  return CORE_SCHEMA.withTags(
    defineScalarTag('!javascript', {
      implicit: true,
      resolve: (word) => (BARE_WORD.test(word) ? valueOfWord(word) : NOT_RESOLVED),
      identify: () => false,
    }),
  );
}

function valueOfWord(word: string): unknown {
  if (word === 'undefined') return undefined;
  return word.endsWith('n') ? BigInt(word.slice(0, -1)) : Number(word);
}
