import { type Diagnostics, messageOf, type ResultEvent, withDifferences } from '@testwire/events';
import { LIMITS } from './yaml-block.js';

const FIRST_KEYS = ['message', 'problems', 'operator', 'expected', 'actual'];

/** What the YAML block of a result shows, in order. */
export function diagnosticFields(result: ResultEvent): [string, unknown][] {
  const { pass, trace, diagnostics: own = {} } = result;
  const diagnostics = pass ? own : withDifferences(own, LIMITS);
  const given = Object.keys(diagnostics ?? {});
  const keys = [
    ...FIRST_KEYS.filter((key) => given.includes(key)),
    ...given.filter((key) => !FIRST_KEYS.includes(key) && key !== 'stack'),
  ];
  const fields = keys
    .map((key): [string, unknown] => [key, read(diagnostics, key)])
    .filter(([key, value]) => value !== undefined || key === 'expected' || key === 'actual');

  if (trace && !given.includes('at')) {
    const known = Object.entries(trace).filter(([, part]) => part);
    fields.push(['at', Object.fromEntries(known)]);
  }
  const stack = given.includes('stack') && read(diagnostics, 'stack');
  if (stack) fields.push(['stack', typeof stack === 'string' ? stack.split('\n') : stack]);
  if (result.isTestError) fields.push(['isTestError', true]);
  return fields;
}

function read(diagnostics: Diagnostics, key: string): unknown {
  try {
    return diagnostics[key];
  } catch (error) {
    return `[threw when read: ${messageOf(error)}]`;
  }
}
