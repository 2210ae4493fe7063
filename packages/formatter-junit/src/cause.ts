import { explainProblems, failureText, type Location } from '@testwire/failure-view';
import {
  abridge,
  type Failure,
  type FinishedFile,
  type FinishedTest,
  type Problem,
} from '@testwire/formatter';
import { LONGEST_TEXT } from './xml.js';

/** Why a test or an attempt at it has failed: a `failure`, `flakyFailure` or `rerunFailure`. */
export interface Cause {
  type: string;
  message: string;
  text: string;
}

/** GitLab converts the text of an element with such a `type`, or refuses the whole report. */
const RUBY_TYPE =
  /^(?:array|base64Binary|binary|boolean|date|date[tT]ime|decimal|double|duration|file|float|hexBinary|integer|string|symbol|yaml)$/;

/** A case has one `failure`, since GitLab and Jenkins show no more. */
export function causeOf(failures: Failure[], test: FinishedTest, location?: Location): Cause {
  const { message = test.name, diagnostics = {} } = failures[0] ?? {};
  const { errorClass } = diagnostics;
  const headline = message.split('\n', 1).join('');
  const isClass = typeof errorClass === 'string' && errorClass && !RUBY_TYPE.test(errorClass);
  const text = failures.map((failure) => failureText(failure, test));
  // dorny/test-reporter shows the first line of the text, which the legend of a diff would waste.
  if (!diagnostics.message && 'expected' in diagnostics) text.unshift(headline);
  return {
    type: isClass ? errorClass : test.standsFor ? 'error' : 'assertion',
    message: headline,
    text: withFrame(text.join('\n\n'), location),
  };
}

export function causeOfProblems(
  whole: FinishedFile | { problems: Problem[] },
  location?: Location,
): Cause {
  const { errorClass = 'problem', headline, text } = explainProblems(whole);
  return { type: errorClass, message: headline, text: withFrame(text, location) };
}

/**
 * dorny/test-reporter finds a place only in a frame with brackets, and action-junit-report without
 * `line` takes the last one that names the file.
 */
function withFrame(text: string, location: Location | undefined): string {
  const kept = abridge(text, LONGEST_TEXT);
  if (!location) return kept;
  const { file, line = 1, column = 1 } = location;
  return `${kept}\n\nat test (${file}:${line}:${column})`;
}
