import { valueToJson } from '@testwire/events';
import { failureFrom } from '@testwire/test-state';

// This runs inside a `node:test` program, for the reporter of node-test-reporter.ts.

/** In characters. The parser leaves a block of more than a million as text. */
const LONGEST = 200_000;
/** The failures whose `cause` is what the user's code threw. */
const THROWN = ['testCodeFailure', 'hookFailed', 'uncaughtException', 'unhandledRejection'];

/** Node's wrapper around what a test threw. Its TAP shows every own field of this. */
interface TestFailure {
  failureType?: string;
  cause?: unknown;
  testwireDetails?: string;
}

/** Puts what Node's TAP would drop of an error into a field that it writes. */
export function addDetails(failure: TestFailure): void {
  if (!THROWN.includes(failure.failureType ?? '')) return;
  const { message: _message, stack: _stack, ...all } = failureFrom(failure.cause).diagnostics ?? {};
  if (!all.errorClass) return;
  // Node writes the compared values too, though not a Map, a Set or `undefined`.
  const { actual: _actual, expected: _expected, ...rest } = all;
  const json = [all, rest, { errorClass: all.errorClass }]
    .map(asciiJson)
    .find(({ length }) => length <= LONGEST);
  // Node leaves a text unescaped only if it has several lines.
  if (json) failure.testwireDetails = `${json}\n`;
}

/** YAML refuses some characters that JSON allows. */
function asciiJson(value: unknown): string {
  return JSON.stringify(valueToJson(value)).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
