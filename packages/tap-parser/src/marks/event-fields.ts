import type { CommentRole, Diagnostics } from '@testwire/events';
import type { Fact } from '@testwire/harness-fact';

/** What the marks read and set. An event has these fields, and so has its JSON in a log. */
export interface EventFields {
  eventType?: unknown;
  message?: unknown;
  role?: CommentRole | undefined;
  number?: unknown;
  durationMs?: unknown;
  reason?: unknown;
  diagnostics?: Diagnostics | null | undefined;
  isEcho?: boolean | undefined;
}

export function fieldsOf(fact: Fact): EventFields {
  return Object(fact.event);
}
