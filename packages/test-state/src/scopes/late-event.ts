import { isEventOf, ResultEvent, type TestEvent } from '@testwire/events';

/** What to post in place of an event that came after the subtest `name` had ended. */
export function lateEvent(event: TestEvent, name: string): TestEvent {
  const counts = event.incrementsCount || event.causesFail || event.setsPlan !== undefined;
  const opens = isEventOf(event, 'subtestStart');
  if (isEventOf(event, 'abort') || !(counts || opens)) return event;
  return new ResultEvent({
    name: `"${opens ? event.name : event.summary}" came after its test "${name}" had ended`,
    diagnostics: {
      message: 'The test returned without waiting for it. Is an await missing?',
      ...(isEventOf(event, 'result') && event.diagnostics),
    },
    trace: event.trace,
    created: event.created,
  });
}
