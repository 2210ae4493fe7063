import { type Diagnostics, messageOf, type Trace } from '@testwire/events';
import { type Fields, isFields } from './parse-yaml.js';
import { placeOf, splitStack, withPaths } from './place.js';
import { describeThrown } from './thrown-error.js';

export interface Explanation {
  diagnostics: Diagnostics;
  trace: Trace | undefined;
}

/** Our keys, and the others that producers have for them. */
const SPELLINGS = {
  actual: ['found', 'got'],
  expected: ['wanted', 'expect', 'want', 'pattern'],
  operator: ['compare', 'assertion'],
};

/** Maps the fields of a YAML block to ours. Those that have no counterpart stay as they are. */
export function fromYaml(given: Fields): Explanation {
  const fields = { ...given };
  // Only we write a class so. The fields beside it are the error's, whatever others mean by them.
  const isOurError = 'errorClass' in fields && !('tapCaught' in fields);
  if (!isOurError) translate(fields);
  const stackHead = tidyStack(fields);
  const trace = takePlace(fields);
  if (!isOurError) describeThrown(fields, stackHead);

  for (const name of ['message', 'operator']) {
    if (fields[name] === '' || fields[name] === null) delete fields[name];
    else if (name in fields) fields[name] = textOf(fields[name]);
  }
  if ('problems' in fields && !Array.isArray(fields.problems))
    fields.problems = [textOf(fields.problems)];
  return { diagnostics: fields, trace };
}

function translate(fields: Fields): void {
  liftData(fields);
  liftError(fields);
  for (const [ours, theirs] of Object.entries(SPELLINGS)) {
    const key = theirs.find((spelling) => spelling in fields);
    if (key && !(ours in fields)) fields[ours] = take(fields, key);
  }
  // node:test
  if ('failureType' in fields) {
    for (const key of ['actual', 'expected'])
      if (key in fields) fields[key] = withArrays(fields[key]);
  }
  dropEmptyComparison(fields);
  addDetails(fields);
}

function takePlace(fields: Fields): Trace | undefined {
  const key = ['at', 'location'].find((name) => placeOf(fields[name]));
  if (!key) return placeOf(fields.stack);
  const stated = placeOf(take(fields, key));
  // node:test states where the test starts. Where in that file it failed is in the stack.
  return ('failureType' in fields && placeOf(fields.stack, stated?.file)) || stated;
}

/** The TAP specification shows the two values under `data`. */
function liftData(fields: Fields): void {
  const { data } = fields;
  if (!isFields(data) || !('got' in data) || 'actual' in fields) return;
  const { got, expect, expected = expect, ...rest } = data;
  Object.assign(fields, { actual: got, expected, data: rest });
  if (Object.keys(rest).length === 0) delete fields.data;
}

/** node:test has the message as `error`, and Vitest inside it. */
function liftError(fields: Fields): void {
  const { error } = fields;
  if ('message' in fields) return;
  if (typeof error === 'string') fields.message = take(fields, 'error');
  else if (isFields(error) && 'message' in error) Object.assign(fields, take(fields, 'error'));
}

/** tape writes two `undefined` values for a function that did not throw. */
function dropEmptyComparison(fields: Fields): void {
  if (fields.operator !== 'throws' || (fields.actual ?? fields.expected) !== undefined) return;
  delete fields.actual;
  delete fields.expected;
}

/** AVA has its diff as titled pieces of text. */
function addDetails(fields: Fields): void {
  const { details, message } = fields;
  if (!isFields(details) || !Object.values(details).every((text) => typeof text === 'string'))
    return;
  delete fields.details;
  const isTitle = `${message && textOf(message)}:` in details;
  fields.message = [message && !isTitle && textOf(message), ...Object.entries(details).flat()]
    .filter(Boolean)
    .join('\n');
}

/** tape, mocha and QUnit start the stack with the message again. Returns that, if it is an error's. */
function tidyStack(fields: Fields): string {
  const { stack } = fields;
  if (stack === undefined) return '';
  const text = Array.isArray(stack) ? stack.map(textOf).join('\n') : textOf(stack);
  const { head, frames } = splitStack(text);
  fields.stack = frames || withPaths(text);
  // tape makes up an error for every assertion; only a real one says more than the test's name.
  const isMadeUp = 'operator' in fields && fields.operator !== 'error';
  if (!frames || !head || isMadeUp) return '';
  fields.message ??= head;
  return head;
}

/** node:test writes an array as a map with the keys 0, 1 and so on. */
function withArrays(value: unknown, seen = new Set<unknown>()): unknown {
  if (!isFields(value) || seen.has(value)) return value;
  seen.add(value);
  const entries = Object.entries(value).map(
    ([key, item]) => [key, withArrays(item, seen)] as const,
  );
  const isArray = entries.length > 0 && entries.every(([key], index) => key === String(index));
  return isArray ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

function take(fields: Fields, key: string): unknown {
  const value = fields[key];
  delete fields[key];
  return value;
}

function textOf(value: unknown): string {
  return typeof value === 'object' ? messageOf(value) : String(value).trimEnd();
}
