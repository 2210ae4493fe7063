import type { Fact } from '@testwire/harness-fact';

/** Turns the lines of one format into facts. */
export interface LineReader {
  read(line: string): void;
  /** Sends a line of standard error, after the facts of the lines so far and of a point in doubt. */
  addStderr(fact: Fact, followsPoint: boolean): void;
  /** More lines may come: sends what is held back, as far as they cannot change the verdict. */
  flush?(): void;
  /** No more lines come, though the stream has not ended: sends all that is held back. */
  abandon?(): void;
  end(): void;
}
