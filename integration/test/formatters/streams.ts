// Builders of event streams, for the tests of the formatters that extend ReportFormatter.
import {
  ResultEvent,
  type ResultOptions,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEndEvent,
  type TestEvent,
  TestMetadataEvent,
} from '@testwire/events';

export type Events = (TestEvent | Events)[];

export const pass = (name: string, options?: ResultOptions): ResultEvent =>
  new ResultEvent({ pass: true, name, ...options });

export const fail = (name: string, options?: ResultOptions): ResultEvent =>
  new ResultEvent({ name, ...options });

/** A subtest or a file. Its result is `closing`, or else what its history says. */
export function group(name: string, events: Events, closing?: ResultOptions): Events {
  const result = closing && new ResultEvent({ name, ...closing });
  return [new SubtestStartEvent({ name }), level(events), new SubtestEndEvent({ result })];
}

/** A run of files. */
export function run(...events: Events): TestEvent[] {
  return level([new TestMetadataEvent({ metadata: { files: true } }), ...events]);
}

/** `events`, with their plan and their end. */
export function level(events: Events): TestEvent[] {
  const count = events.filter((item) => Array.isArray(item) || item.incrementsCount).length;
  return [...flat(events), new SetPlanEvent({ count }), new TestEndEvent()];
}

function flat(events: Events): TestEvent[] {
  return events.flatMap((item) => (Array.isArray(item) ? flat(item) : item));
}
