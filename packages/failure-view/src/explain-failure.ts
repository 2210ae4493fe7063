import { shorten } from '@testwire/events';
import type { Diagnostics, Failure, FinishedTest, Trace } from '@testwire/formatter';
import { comparisonsOf } from './comparison/comparisons.js';
import { onlyMessageExplains, withoutOwnDiff } from './comparison/own-diff.js';
import { errorClassOf, errorsIn } from './errors.js';
import type { ExplainOptions, Explanation, InnerError } from './explanation.js';
import { fieldsOf, otherEntries } from './fields.js';
import { findFile } from './place/find-file.js';
import { ownFrames, withShortPaths } from './place/frames.js';
import { sourceAround } from './place/source-lines.js';
import { atMost, safeLine, safeLines } from './text/safe-text.js';
import { valueText } from './text/value-text.js';

const LINE_LENGTH = { least: 20, most: 200 };
const LONGEST_HEADLINE = 300;
const MOST_MESSAGE_LINES = 100;
const MOST_PROBLEMS = 50;
/** At all depths together. An error may be its own cause. */
const MOST_INNER_ERRORS = 20;

/** What the errors of one failure share. */
interface Setting {
  testFile: string;
  lineLength: number;
  /** The values of the fields that have been shown as errors. */
  met: Set<unknown>;
  errorsLeft: number;
}

/** All that one failure of `test` tells, as data for a formatter to present. */
export function explainFailure(
  failure: Failure,
  test: Pick<FinishedTest, 'file' | 'name'>,
  { lineLength = LINE_LENGTH.most }: ExplainOptions = {},
): Explanation {
  const explanation = explain(failure.diagnostics, failure.place, {
    testFile: test.file,
    lineLength: Math.max(LINE_LENGTH.least, Math.min(lineLength, LINE_LENGTH.most)),
    met: new Set(),
    errorsLeft: MOST_INNER_ERRORS,
  });
  if (explanation.headline) return explanation;
  const [summary = ''] = failure.message.split('\n', 1);
  return { ...explanation, headline: headlineOf(summary || test.name) };
}

function explain(diagnostics: Diagnostics, at: Trace | undefined, setting: Setting): Explanation {
  const { testFile, lineLength } = setting;
  const givenClass = errorClassOf(diagnostics);
  const className = givenClass && safeLine(givenClass);
  const comparisons = onlyMessageExplains(diagnostics)
    ? []
    : comparisonsOf(diagnostics, lineLength);
  const told = textOf(diagnostics.message ?? '', lineLength);
  const message = messageLines(comparisons.length > 0 ? withoutOwnDiff(told) : told, className);
  // The message of a test's error tells its class already, as in `a hook threw TypeError: no row`.
  const errorClass = `${message[0]}:`.includes(` ${className}:`) ? undefined : className;
  const { problems, stack } = diagnostics;

  const found = at && findFile(String(at.file), testFile);
  const source = found ? sourceAround({ ...at, file: found }, message, lineLength) : [];
  const place = at && shownPlace(at, found ?? at.file);

  const innerErrors: InnerError[] = [];
  const data = otherEntries(diagnostics, { place: Boolean(place), source: source.length > 0 })
    .map(([name, value]) => takeErrors(name, value, innerErrors, setting))
    .filter((entry) => entry !== undefined);
  return {
    headline: headlineOf(message[0] ?? ''),
    errorClass,
    message,
    problems: Array.isArray(problems)
      ? atMost(problems, MOST_PROBLEMS).map((problem) => safeLine(textOf(problem, Infinity)))
      : [],
    comparisons,
    fields: fieldsOf(data, lineLength),
    innerErrors,
    place,
    source,
    frames: ownFrames(stack, at && shownPlace(at, at.file), told),
  };
}

function shownPlace(place: Trace, file: string): Trace {
  return { ...place, file: safeLine(withShortPaths(String(file))) };
}

/** Moves the errors in a field to `innerErrors`, and returns what is left to show as a field. */
function takeErrors(
  name: string,
  value: unknown,
  innerErrors: InnerError[],
  setting: Setting,
): [string, unknown] | undefined {
  const errors = name === 'actual' || name === 'expected' ? [] : errorsIn(name, value);
  if (errors.length === 0) return [name, value];
  if (setting.met.has(value)) return [name, '(shown above)'];
  setting.met.add(value);
  const shown = errors.slice(0, setting.errorsLeft);
  setting.errorsLeft -= shown.length;
  for (const [place, diagnostics] of shown) {
    const error = explain(diagnostics, undefined, setting);
    error.headline ||= '(no message)';
    innerErrors.push({ name: safeLine(place), error });
  }
  const cut = errors.length - shown.length;
  return cut > 0 ? [name, `… ${cut} more, not shown`] : undefined;
}

function messageLines(text: string, errorClass: string | undefined): string[] {
  const [first = '', ...rest] = safeLines(text.replace(/^\s*\n/, '').trimEnd(), MOST_MESSAGE_LINES);
  // The first line may name the class already, as in `a hook threw TypeError: no`.
  const lacksClass = errorClass && !` ${first}:`.includes(` ${errorClass}:`);
  const opening = lacksClass ? [errorClass, first].filter(Boolean).join(': ') : first;
  return opening ? [opening, ...rest] : [];
}

function headlineOf(text: string): string {
  return safeLine(shorten(text, LONGEST_HEADLINE));
}

function textOf(value: unknown, room: number): string {
  return typeof value === 'string' ? value : valueText(value, room);
}
