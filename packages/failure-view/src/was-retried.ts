import type { ResultEvent } from '@testwire/formatter';

/** Whether a result has `earlierFailures`. It is quick enough to ask of each, in `wantsTest`. */
export function wasRetried(result: ResultEvent): boolean {
  // A getter would parse the YAML of every passing test.
  return Boolean(Object.getOwnPropertyDescriptor(result, 'diagnostics')?.value?.earlierFailures);
}
