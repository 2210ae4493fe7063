import { isEventOf, ResultEvent, type TestEvent } from '@testwire/events';

const ADVICE =
  'The test returned without waiting for it. Is an await missing? If it belongs to a later test, as in a callback on a shared socket, wrap the callback in bindToTest.';

/** What to post in place of an event that came after the subtest `name` had ended. */
export function lateEvent(event: TestEvent, name: string): TestEvent {
  const counts = event.incrementsCount || event.causesFail || event.setsPlan !== undefined;
  const opens = isEventOf(event, 'subtestStart');
  if (isEventOf(event, 'abort') || !(counts || opens)) return event;
  const result = isEventOf(event, 'result') ? event : undefined;
  const own = result?.diagnostics;
  return new ResultEvent({
    name: `"${opens ? event.name : event.summary}" came after its test "${name}" had ended`,
    diagnostics: { ...own, message: own?.message ? `${ADVICE}\n${own.message}` : ADVICE },
    trace: event.trace,
    created: event.created,
    isTestError: result?.isTestError,
  });
}
