import { type Diagnostics, formatTrace, type Problem } from '@testwire/events';
import { describeValue } from '@testwire/formatter/base';
import { failureOf, placeIn } from './failure.js';

/** The keys that are told in words, or that only restate the message. */
const TOLD =
  /^(?:message|errorClass|name|stack|cause|errors|thrown|actual|expected|operator|differences)$/;

/** An error that belongs to no test. A problem is text alone, so that tells all of the error. */
export function problemOf(context: string, error: unknown, showsPlaces = true): Problem {
  const { diagnostics } = failureOf([error]);
  return { kind: 'error', message: `${context}: ${inWords(diagnostics, showsPlaces)}` };
}

/** As in `TypeError: failed { port: 80 } (at a.js:1:1); caused by refused (at b.js:1:1)`. */
function inWords(error: Diagnostics, showsPlaces: boolean): string {
  const { message, errorClass = 'Error', cause, errors } = error;
  const fields = Object.entries(error).filter(([key]) => !TOLD.test(key));
  const place = showsPlaces && placeIn(error.stack);
  const innerInWords = (inner: unknown): string =>
    typeof Object(inner).message === 'string'
      ? inWords(inner as Diagnostics, showsPlaces)
      : describeValue(inner);
  return [
    errorClass === 'Error' || errorClass === message ? '' : `${errorClass}: `,
    message,
    fields.length > 0 ? ` ${describeValue(Object.fromEntries(fields))}` : '',
    place ? ` (at ${formatTrace(place)})` : '',
    errors === undefined ? '' : ` [${[errors].flat().map(innerInWords).join('; ')}]`,
    cause === undefined ? '' : `; caused by ${innerInWords(cause)}`,
  ].join('');
}
