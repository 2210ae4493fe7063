import {
  type Explanation,
  explainFailure,
  type Field,
  type InnerError,
} from '@testwire/failure-view';
import type { Failure, FinishedTest } from '@testwire/formatter';
import { indented, paragraphs, wrap } from '../text/layout.js';
import { narrowed, type Style } from '../text/style.js';
import { comparisonView, WIDEST_LEAD } from './comparison-view.js';
import { placeView } from './place-view.js';

const INDENT = '  ';
const TABLE_ROW = /^\s*[|+]/;
/** These say no more than the mark of a failure does. */
const PLAIN_CLASSES = new Set<unknown>(['Error', 'AssertionError']);

/** All that one failure of `test` tells, as lines. Its `problems` are left to the caller. */
export function failureView(failure: Failure, test: FinishedTest, style: Style): string[] {
  const explanation = explainFailure(failure, test, { lineLength: style.columns - WIDEST_LEAD });
  return paragraphs(
    wrapped(messageBelow(test.name, explanation), style),
    ...detailViews(explanation, style),
  );
}

/** Why the earlier attempts at a retried test failed, on a line each. */
export function earlierFailuresView(test: FinishedTest, style: Style): string[] {
  return (test.earlierFailures ?? []).flatMap((failure) =>
    wrap(`failed earlier: ${explainFailure(failure, test).headline}`, style.columns).map((line) =>
      style.paint('dim', line),
    ),
  );
}

/** The message, without what the name of the test has said. */
function messageBelow(name: string, { errorClass, message }: Explanation): string[] {
  const [first = '', ...rest] = message;
  const lead = `${errorClass}: `;
  const isPlain = PLAIN_CLASSES.has(errorClass) && first.startsWith(lead);
  const opening = isPlain ? first.slice(lead.length) : first;
  const isTold = name === opening || name.endsWith(` ${opening.replace(/:$/, '')}`);
  const lines = isTold ? rest : [opening, ...rest];
  return lines.some(Boolean) ? lines.slice(lines.findIndex(Boolean)) : [];
}

function detailViews(explanation: Explanation, style: Style): string[][] {
  const { comparisons, fields, innerErrors } = explanation;
  return [
    ...comparisons.map((comparison) => comparisonView(comparison, style)),
    fields.flatMap((field) => fieldView(field, style)),
    placeView(explanation, style),
    ...innerErrors.map((inner) => innerErrorView(inner, style)),
  ];
}

function innerErrorView({ name, error }: InnerError, style: Style): string[] {
  const inner = narrowed(style, INDENT.length);
  const [first = '', ...rest] = error.message;
  const opening = [name, first].filter(Boolean).join(': ');
  const [head = '', ...tail] = wrapped([opening, ...rest], inner);
  return [head, ...indented([...tail, ...detailViews(error, inner).flat()], INDENT)];
}

/** `name: value`, with the value below the name if it needs several lines. */
function fieldView({ name, lines }: Field, style: Style): string[] {
  const key = style.paint('dim', `${name}:`);
  return lines.length === 1 ? [`${key} ${lines[0]}`] : [key, ...indented(lines, INDENT)];
}

function wrapped(lines: string[], style: Style): string[] {
  return lines.flatMap((line) => (TABLE_ROW.test(line) ? line : wrap(line, style.columns)));
}
