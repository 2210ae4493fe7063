// Some libraries end their message with a diff of their own. A reader needs only one of the two.
import type { Diagnostics } from '@testwire/formatter';
import { describeValue } from '@testwire/formatter/base';

/** Where that of node:assert starts, and that of jest's `expect`. */
const OWN_DIFF = /\n\+ actual - expected\b|\n- Expected +- \d+\n\+ Received +\+ \d+\n/;
const NEGATED = /\bexpect\(received\)(?:\.\w+)?\.not\./;
/** The brand of a value such as `expect.any(Number)`. */
const MATCHER = 'Symbol(jest.asymmetricMatcher)';

export function withoutOwnDiff(message: string): string {
  return message.split(OWN_DIFF, 1).join('');
}

/** Whether our diff would mislead, since the two sides were not meant to be equal as they stand. */
export function onlyMessageExplains({ message, expected }: Diagnostics): boolean {
  if (typeof message !== 'string') return false;
  return (
    NEGATED.test(message) || (OWN_DIFF.test(message) && describeValue(expected).includes(MATCHER))
  );
}
