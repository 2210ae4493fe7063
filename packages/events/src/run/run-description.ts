import { TestMetadataEvent } from '../built-in/test-events.js';
import { isEventOf } from '../is-event-of.js';
import type { TestEvent } from '../test-event.js';
import { numberIn } from './stored-values.js';

/** One part of a run that is split over machines. `index` starts at 1. */
export interface Shard {
  index: number;
  count: number;
}

/** What is known of a run as a whole. Its first event tells a part, and one near its end the rest. */
export interface RunDescription {
  /** Its top-level subtests are files. Only the first event of a run can say so. */
  files?: boolean | undefined;
  shard?: Shard | undefined;
  /** In milliseconds since the epoch. */
  startedAt?: number | undefined;
  durationMs?: number | undefined;
}

/** The event that carries `run`. */
export function describeRun(run: RunDescription): TestMetadataEvent {
  const known = Object.entries(run).filter(([, value]) => value !== undefined);
  return new TestMetadataEvent({ metadata: Object.fromEntries(known) });
}

/** What `event` tells of its run, which for most events is nothing. */
export function runDescriptionOf(event: TestEvent): RunDescription {
  if (!isEventOf(event, 'testMetadata')) return {};
  const { files, shard, startedAt, durationMs } = event.metadata;
  return {
    files: files === true,
    shard: shard ? (shard as Shard) : undefined,
    startedAt: numberIn(startedAt),
    durationMs: numberIn(durationMs),
  };
}
