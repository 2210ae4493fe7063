import type { AttemptData } from '../../page-data.js';
import type { Item } from '../report.js';

/** Clocks are rounded, so a file may seem to start this long before the one ahead of it has ended. */
const OVERLAP_MS = 3;
/** A pause is left out if it exceeds both this time and this share of its shard's work. */
const LONG_PAUSE = { ms: 1000, share: 0.1 };

/** One run of a file. Its times are in milliseconds from the start of its shard. */
export interface Span {
  item: Item;
  start: number;
  end: number;
  /** A failed attempt, after which the file ran again. */
  isEarlier: boolean;
}

export interface Lane {
  shard: string | undefined;
  name: string;
  spans: Span[];
}

export interface Schedule {
  lanes: Lane[];
  /** The length of the pauses that are left out, as between reports of different days. */
  pausedMs: number;
  /** The files that do not say when they ran. */
  untimed: number;
}

/** Shards run on machines whose clocks differ, so each starts at 0. */
export function scheduleOf(files: Item[]): Schedule {
  const spans = files.flatMap(spansOf).sort((a, b) => a.start - b.start);
  const timed = spans.filter(({ isEarlier }) => !isEarlier).length;
  const schedule: Schedule = { lanes: [], pausedMs: 0, untimed: files.length - timed };
  const shards = [...Map.groupBy(spans, ({ item }) => item.file.shard)];
  for (const [shard, ofShard] of shards.sort(([a], [b]) => numberOf(a) - numberOf(b))) {
    schedule.pausedMs += moveToStart(ofShard);
    const jobs = [...Map.groupBy(ofShard, ({ item }) => item.file.job ?? Infinity)];
    for (const [job, ofJob] of jobs.sort(([a], [b]) => a - b)) {
      for (const [index, packed] of pack(ofJob).entries()) {
        const name = job === Infinity ? `lane ${index + 1}` : `job ${job}`;
        schedule.lanes.push({ shard, name, spans: packed });
      }
    }
  }
  return schedule;
}

export function endOf({ spans }: Lane): number {
  return spans.reduce((latest, { end }) => Math.max(latest, end), 0);
}

export function lengthOf({ start, end }: Span): number {
  return end - start;
}

function numberOf(shard: string | undefined): number {
  return shard ? Number.parseInt(shard, 10) : Number.MAX_SAFE_INTEGER;
}

function spansOf(item: Item): Span[] {
  const spanOf = ({ startedAt, durationMs }: AttemptData, isEarlier: boolean): Span[] =>
    typeof startedAt === 'number' && typeof durationMs === 'number'
      ? [{ item, start: startedAt, end: startedAt + Math.max(0, durationMs), isEarlier }]
      : [];
  return [
    ...item.file.attempts.flatMap((attempt) => spanOf(attempt, true)),
    ...spanOf(item.file, false),
  ];
}

/** Moves sorted spans so that the first starts at 0, and closes long pauses. Returns their length. */
function moveToStart(spans: Span[]): number {
  const workMs = spans.reduce((sum, span) => sum + lengthOf(span), 0);
  const longPauseMs = Math.max(LONG_PAUSE.ms, LONG_PAUSE.share * workMs);
  const origin = spans[0]?.start ?? 0;
  let [busyUntil, pausedMs] = [origin, 0];
  for (const span of spans) {
    if (span.start - busyUntil > longPauseMs) pausedMs += span.start - busyUntil;
    busyUntil = Math.max(busyUntil, span.end);
    span.start -= origin + pausedMs;
    span.end -= origin + pausedMs;
  }
  return pausedMs;
}

/** Puts each of the sorted spans into the first lane that is free. */
function pack(spans: Span[]): Span[][] {
  const lanes: Span[][] = [];
  for (const span of spans) {
    const free = lanes.find((lane) => (lane.at(-1)?.end ?? 0) <= span.start + OVERLAP_MS);
    if (free) free.push(span);
    else lanes.push([span]);
  }
  return lanes;
}
