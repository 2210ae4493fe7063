import type { Diagnostics } from '@testwire/formatter';
import { differencesIn, hasBothSides } from './comparison/comparisons.js';
import { errorClassOf } from './errors.js';
import type { Field } from './explanation.js';
import { safeLine, safeLines } from './text/safe-text.js';
import { valueText } from './text/value-text.js';

const MOST_FIELDS = 30;
const MOST_LINES = 30;
const WIDEST = 100;

/** Keys that are explained in a way of their own, or that repeat what the rest says. */
const KNOWN = ['message', 'problems', 'stack', 'operator', 'errorClass', 'failureType', 'severity'];
const OF_COMPARISON = ['expected', 'actual', 'diff', 'firstDifference', 'isTruncated'];
const STOCK_VALUES = new Map<string, unknown[]>([
  ['code', ['ERR_ASSERTION', 'ERR_TEST_FAILURE']],
  ['type', ['test', 'suite']],
]);

/** The entries that no other part of an explanation shows. */
export function otherEntries(
  diagnostics: Diagnostics,
  shown: { place: boolean; source: boolean },
): [string, unknown][] {
  const hidden = new Set([...KNOWN, ...(hasBothSides(diagnostics) ? OF_COMPARISON : [])]);
  if (typeof diagnostics.diff === 'string') hidden.add('diff');
  if (differencesIn(diagnostics).length > 0) hidden.add('differences');
  if (shown.source) hidden.add('source');
  if (shown.place) hidden.add('at');
  if (diagnostics.name === errorClassOf(diagnostics)) hidden.add('name');
  return Object.entries(diagnostics).filter(
    ([key, value]) =>
      !hidden.has(key) &&
      !STOCK_VALUES.get(key)?.includes(value) &&
      (value !== undefined || isOperand(key)),
  );
}

export function fieldsOf(entries: [string, unknown][], lineLength: number): Field[] {
  const fields = entries.slice(0, MOST_FIELDS).map(([key, value]): Field => {
    const name = safeLine(key);
    const room = Math.min(lineLength, WIDEST) - name.length - 2;
    const isText = typeof value === 'string' && value.trim() !== '' && !isOperand(key);
    return { name, lines: safeLines(isText ? value : valueText(value, room), MOST_LINES) };
  });
  const cut = entries.length - MOST_FIELDS;
  return cut > 0 ? [...fields, { name: '…', lines: [`${cut} more fields`] }] : fields;
}

function isOperand(key: string): boolean {
  return key === 'actual' || key === 'expected';
}
