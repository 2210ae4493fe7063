import { TestMetadataEvent } from '../built-in/test-events.js';
import { isEventOf } from '../is-event-of.js';
import type { TestEvent } from '../test-event.js';
import type { RunDescription, Shard } from './run-description.js';
import { listIn, numberIn } from './stored-values.js';

/** The event that carries `run`. Its `metadata` has `files`, `shard` and `durationMs` as a view. */
export function describeRun(run: RunDescription): TestMetadataEvent {
  const known = Object.entries(run).filter(([, value]) => value !== undefined);
  const view = known.filter(([key]) => ['files', 'shard', 'durationMs'].includes(key));
  const event = new TestMetadataEvent({ metadata: Object.fromEntries(view) });
  event.run = Object.fromEntries(known);
  return event;
}

/** What `event` tells of its run, which for most events is nothing. */
export function runDescriptionOf(event: TestEvent): RunDescription {
  if (!isEventOf(event, 'testMetadata')) return {};
  const { files, shard, durationMs } = event.run ?? event.metadata;
  const { fileList, helpers, notes } = event.run ?? {};
  return {
    files: files === true,
    shard: shard ? (shard as Shard) : undefined,
    fileList,
    startedAt: numberIn(event.run?.startedAt),
    durationMs: numberIn(durationMs),
    helpers: helpers && listIn(helpers).map(String),
    notes: notes && listIn(notes).map(String),
  };
}
