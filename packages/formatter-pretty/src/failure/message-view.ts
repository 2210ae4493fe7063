import type { Diagnostics } from '@testwire/formatter';
import { wrap } from '../text/layout.js';
import { safeLines } from '../text/safe-text.js';
import type { Style } from '../text/style.js';
import { fieldView } from './comparison-view.js';

const MOST_LINES = 100;

/** Where node:assert goes on with a diff of its own. */
const OWN_DIFF = /\n\+ actual - expected\b/;
const TABLE_ROW = /^\s*[|+]/;
const PLAIN_NAMES = new Set(['Error', 'AssertionError']);

/** The message of a failure, without what the rest of its view repeats. */
export function messageView(name: string, diagnostics: Diagnostics, style: Style): string[] {
  const { message } = diagnostics;
  if (message === undefined || message === null) return [];
  if (typeof message !== 'string') return fieldView('message', message, style);

  let text = message;
  if ('expected' in diagnostics && 'actual' in diagnostics) text = text.split(OWN_DIFF, 1).join('');
  // The name of a thrown error's result already holds the first line.
  const [first = ''] = text.split('\n', 1);
  if (name === first || name.endsWith(`: ${first.replace(/:$/, '')}`))
    text = text.slice(first.length);
  const errorName = errorNameOf(diagnostics);
  if (errorName && !PLAIN_NAMES.has(errorName) && !text.startsWith(errorName))
    text = text.trim() ? `${errorName}: ${text}` : errorName;

  const lines = text.trim() ? safeLines(text, MOST_LINES) : [];
  return lines.flatMap((line) => (TABLE_ROW.test(line) ? line : wrap(line, style.columns)));
}

/** The class of a thrown error, where a producer gives it beside the message. */
export function errorNameOf({ name, message }: Diagnostics): string | undefined {
  const isError = typeof name === 'string' && /(?:Error|Exception)$/.test(name);
  return isError && typeof message === 'string' ? name : undefined;
}
