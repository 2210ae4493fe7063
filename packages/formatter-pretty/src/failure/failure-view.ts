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
const PLAIN_CLASSES = new Set(['Error', 'AssertionError']);

/** All that one failure of `test` tells, as lines. Its `problems` are left to the caller. */
export function failureView(failure: Failure, test: FinishedTest, style: Style): string[] {
  const explanation = explainFailure(failure, test, { lineLength: style.columns - WIDEST_LEAD });
  return paragraphs(
    wrapped(messageBelow(test.name, explanation), style),
    ...detailViews(explanation, style),
  );
}

/** The class and the message, without what the name of the test has said. */
function messageBelow(name: string, { errorClass, message }: Explanation): string[] {
  const [first = '', ...rest] = message;
  const isTold = name === first || name.endsWith(`: ${first.replace(/:$/, '')}`);
  const isClassTold =
    !errorClass || PLAIN_CLASSES.has(errorClass) || (isTold && name.includes(errorClass));
  const opening = [!isClassTold && errorClass, !isTold && first].filter(Boolean).join(': ');
  const lines = [opening, ...rest];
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
  const opening = [name, error.errorClass, first].filter(Boolean).join(': ');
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
