/** `output` is another name for `out`. */
export type Destination = 'out' | 'err' | 'output';

/** Where a formatter's text goes. */
export interface Streamer {
  /** Set only if `out` goes to a terminal. */
  readonly terminal?: { readonly columns: number } | undefined;
  write(destination: 'out' | 'err', text: string): void;
  /** Sends on whatever is held back. A formatter calls it after a failure and at the end. */
  flush?(): void;
}
