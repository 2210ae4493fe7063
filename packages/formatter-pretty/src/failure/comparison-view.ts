import { type Diagnostics, describeValue } from '@testwire/formatter';
import { indented } from '../text/layout.js';
import { safeLine, safeLines } from '../text/safe-text.js';
import type { Style } from '../text/style.js';
import { diffLines } from './diff-lines.js';
import { COLORS, changedLine, diffView } from './diff-view.js';

const MOST_VALUE_LINES = 30;

/** `expected` against `actual`: as a diff, unless they are short or of different kinds. */
export function comparisonView(diagnostics: Diagnostics, style: Style): string[] {
  const { expected, actual } = diagnostics;
  const kind = kindOf(expected);
  const isComparable = kind === kindOf(actual) && diagnostics.operator !== 'matches';
  const values = [expected, actual];
  // Many producers give values as text that is already formatted, which quotes would only garble.
  const asText =
    isComparable && kind === 'String' && (values.some(hasLines) || values.every(isBare));
  const [wanted = [], got = []] = values.map((value) =>
    (asText ? String(value) : describe(value)).split('\n'),
  );

  if (wanted.length === 1 && got.length === 1) {
    const [a = '', b = ''] = [wanted[0], got[0]];
    return [
      changedLine('-', 'expected  ', a, b, style),
      changedLine('+', 'actual    ', b, a, style),
    ];
  }
  const hunks = isComparable ? diffLines(wanted, got) : [];
  if (hunks.some(({ sign }) => sign !== ' ')) {
    const legend = `${style.paint(COLORS['-'], '- expected')}  ${style.paint(COLORS['+'], '+ actual')}`;
    return [legend, '', ...diffView(hunks, style)];
  }
  if (isComparable) return fieldView('expected and actual both print as', actual, style);
  return [...fieldView('expected', expected, style), ...fieldView('actual', actual, style)];
}

/** `label: value`, with the value below the label if it needs several lines. */
export function fieldView(label: string, value: unknown, style: Style, asText = false): string[] {
  const lead = safeLine(`${label}:`);
  const room = Math.min(style.columns, 100) - lead.length - 1;
  let text = asText && typeof value === 'string' ? value : describeValue(value);
  if (text.length > room && typeof value === 'object')
    text = describeValue(value, { multiline: true });
  const lines = safeLines(withoutFrames(text), MOST_VALUE_LINES);
  const key = style.paint('dim', lead);
  return lines.length === 1 ? [`${key} ${lines[0]}`] : [key, ...indented(lines, '  ')];
}

/** A diff that a producer has made itself. */
export function readyDiffView(diff: string, style: Style): string[] {
  return safeLines(diff, 100).map((line) => {
    const [sign] = line;
    return style.paint(sign === '-' || sign === '+' ? COLORS[sign] : 'dim', line);
  });
}

function hasLines(text: unknown): boolean {
  return String(text).slice(0, -1).includes('\n');
}

/** Whether it is plain, without quotes, where the text starts and ends. */
function isBare(text: unknown): boolean {
  return text !== '' && !/^\s|\s$|\p{Cc}/u.test(String(text));
}

function describe(value: unknown): string {
  // The common kinds need no snapshot, which would also cut a long string.
  if (typeof value === 'string')
    return `'${value.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n')}'`;
  if (typeof value === 'number' || typeof value === 'boolean')
    return Object.is(value, -0) ? '-0' : String(value);
  const text = withoutFrames(describeValue(value, { multiline: true, long: true }));
  // With a comma after the last entry too, adding one more changes only one line.
  return text.replace(/(?<![[{,])\n(?= *[\]}])/g, ',\n');
}

/** An error prints with its stack, which says nothing of its value. */
function withoutFrames(text: string): string {
  return text.replace(/\n {4,}at .*?(?=(?: \{|,)?$)/gm, '');
}

function kindOf(value: unknown): string {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return kind === 'Array' ? 'Object' : kind;
}
