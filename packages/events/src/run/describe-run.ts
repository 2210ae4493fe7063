import { TestMetadataEvent } from '../built-in/test-events.js';
import { isEventOf } from '../is-event-of.js';
import type { TestEvent } from '../test-event.js';
import type { RunDescription, Shard } from './run-description.js';
import { listIn, numberIn } from './stored-values.js';

/** The event that carries `run`. Its `metadata` has `files`, `shard` and `durationMs` as a view. */
export function describeRun(run: RunDescription): TestMetadataEvent {
  const known = Object.entries(run).filter(([, value]) => value !== undefined);
  const view = known.filter(([key]) => key !== 'startedAt');
  const event = new TestMetadataEvent({ metadata: Object.fromEntries(view) });
  event.run = Object.fromEntries(known);
  return event;
}

/** What `event` tells of its run, which for most events is nothing. */
export function runDescriptionOf(event: TestEvent): RunDescription {
  if (!isEventOf(event, 'testMetadata')) return {};
  const { files, shard, durationMs } = event.run ?? event.metadata;
  return {
    files: files === true,
    shard: shard ? (shard as Shard) : undefined,
    startedAt: numberIn(event.run?.startedAt),
    durationMs: numberIn(durationMs),
    notes: event.run?.notes && listIn(event.run.notes).map(String),
  };
}
