import { type CommentRole, isEventOf, type TestEvent } from '@testwire/events';

/** A text from a program that is no result: a line that it printed, a comment or a log message. */
export interface ProgramOutput {
  text: string;
  /** A `warning` is any event that counts as a diagnostic. */
  kind: 'stdout' | 'stderr' | 'comment' | 'warning' | CommentRole;
}

const WITHOUT_TEXT = new Set(['result', 'setPlan', 'abort']);

export function outputOf(event: TestEvent): ProgramOutput | undefined {
  if (isEventOf(event, 'output')) return { text: event.text, kind: event.stream };
  // A test and a failure are reported as such.
  if (event.hide || WITHOUT_TEXT.has(event.eventType) || event.incrementsCount || event.causesFail)
    return undefined;
  const role = isEventOf(event, 'comment') ? event.role : undefined;
  return {
    text: String(event.summary),
    kind: role ?? (event.isDiagnostic ? 'warning' : 'comment'),
  };
}
