import type { ReadonlyHistory, ResultEvent, SubtestEndEvent, TestEvent } from '@testwire/events';

const MARKERS = new Set(['testStart', 'testEnd', 'subtestStart', 'subtestEnd']);

/** Whether the event only marks the start or the end of a level. */
export function isMarker(event: TestEvent): boolean {
  return MARKERS.has(event.eventType);
}

/** Gives the result of a subtest what it lacks of its time, its place and its events. */
export function completeResult(
  result: ResultEvent,
  end: SubtestEndEvent,
  durationMs: number | undefined,
): void {
  const history = end.history as ReadonlyHistory;
  result.durationMs ??= durationMs;
  result.trace ??= end.trace ?? end.subtestStart?.trace;
  if (!result.pass) result.trace ??= history.firstFailure?.trace ?? history.plan?.trace;
  if (history.storeEvents) result.subevents ??= history.events.filter((event) => !isMarker(event));
}
