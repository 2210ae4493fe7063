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
  /** The list of files that a shard is dealt from. All shards of a run have the same. */
  fileList?: { count: number; digest: string } | undefined;
  /** In milliseconds since the epoch. */
  startedAt?: number | undefined;
  durationMs?: number | undefined;
  /** The files that ran, but proved to be only helpers of the tests. They have no result. */
  helpers?: string[] | undefined;
  /** What a reader should know of the run, such as what to type next. Each is a line or a few. */
  notes?: string[] | undefined;
}
