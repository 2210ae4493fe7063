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
  /** What a reader should know of the run, such as what to type next. Each is a line or a few. */
  notes?: string[] | undefined;
}
