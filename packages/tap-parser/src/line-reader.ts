import type { Fact } from '@testwire/harness-fact';

/** Turns the lines of one format into facts. */
export interface LineReader {
  read(line: string): void;
  /** Sends a fact that is from no line of this reader's, after those of the lines so far. */
  addStderr(fact: Fact): void;
  /** Sends what is held back. */
  flush(): void;
  end(): void;
}
