/** What a library does at the end of the process, before the run is finished. */
export interface ProcessEndHooks {
  /**
   * A `source` only brings events, as from a worker. A `runner` runs tests, and a run has
   * at most one. Sources are called first, in the order they came, so the runner sees their events.
   */
  readonly role: 'source' | 'runner';
  /** The event loop has run empty. Returning true says that work goes on, and asks for another call. */
  onEmptyLoop?(): boolean;
  /** The last chance to post. Nothing asynchronous runs any more. What it throws fails the run. */
  onExit?(exit: ProcessExit): void;
  /** For a runner: takes what a handler throws as the run is finished. It is printed otherwise. */
  onHandlerError?(error: unknown): void;
}

export interface ProcessExit {
  /** The exit code so far, which the verdict may yet change. */
  readonly code: number;
  /**
   * `finished`: the event loop ran empty. `stuck`: it did so during a top-level `await`.
   * `early`: it did not, as with `process.exit` or a crash.
   */
  readonly how: 'finished' | 'stuck' | 'early';
}
