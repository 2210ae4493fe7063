import type { Diagnostics, Failure } from '@testwire/formatter';
import { paragraphs } from '../text/layout.js';
import type { Style } from '../text/style.js';
import { comparisonView, fieldView, readyDiffView } from './comparison-view.js';
import { errorNameOf, messageView } from './message-view.js';
import { placeView, sourceView, stackView } from './place-view.js';
import type { SourceFiles } from './source-files.js';

const MOST_FIELDS = 20;

/** Keys that have a view of their own, or that repeat what the rest says. */
const KNOWN = new Set(['message', 'problems', 'stack', 'operator', 'failureType', 'severity']);
const STOCK_VALUES = new Map<string, unknown[]>([
  ['code', ['ERR_ASSERTION', 'ERR_TEST_FAILURE']],
  ['type', ['test', 'suite']],
]);

/** All that one failure of the test `name` tells, as lines. Its `problems` are left to the caller. */
export function failureView(
  name: string,
  { diagnostics, place: trace }: Failure,
  sources: SourceFiles,
  style: Style,
): string[] {
  const compares = 'expected' in diagnostics && 'actual' in diagnostics;
  const source = trace ? sourceView(trace, sources.linesOf(trace.file) ?? [], style) : [];
  const comparison = compares ? comparisonView(diagnostics, style) : [];

  const hidden = new Set<string>();
  if (compares) for (const key of ['expected', 'actual', 'diff']) hidden.add(key);
  // A diff that is not cut short shows the first difference anyway.
  if (comparison.some((line) => line.includes('+ actual'))) hidden.add('firstDifference');
  if (source.length > 0) hidden.add('source');
  if (trace) hidden.add('at');
  if (errorNameOf(diagnostics)) hidden.add('name');

  return paragraphs(
    messageView(name, diagnostics, style),
    comparison,
    fieldsView(diagnostics, hidden, style),
    [
      ...(trace ? [placeView(trace, style)] : []),
      ...source,
      ...stackView(diagnostics.stack, trace, style),
    ],
  );
}

function fieldsView(diagnostics: Diagnostics, hidden: Set<string>, style: Style): string[] {
  const fields = Object.entries(diagnostics).filter(
    ([key, value]) =>
      !KNOWN.has(key) &&
      !hidden.has(key) &&
      !STOCK_VALUES.get(key)?.includes(value) &&
      (value !== undefined || isOperand(key)),
  );
  const view = fields
    .slice(0, MOST_FIELDS)
    .flatMap(([key, value]) =>
      key === 'diff' && typeof value === 'string'
        ? readyDiffView(value, style)
        : fieldView(key, value, style, !isOperand(key)),
    );
  const cut = fields.length - MOST_FIELDS;
  return cut > 0 ? [...view, style.paint('dim', `… ${cut} more fields`)] : view;
}

function isOperand(key: string): boolean {
  return key === 'actual' || key === 'expected';
}
