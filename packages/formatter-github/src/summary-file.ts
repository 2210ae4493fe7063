import { appendFileSync, statSync } from 'node:fs';
import { withoutStubs } from '@testwire/formatter';
import { LARGEST_SUMMARY } from './job-summary.js';

/** Adds what `write` gives for the bytes that the step's summary at `path` has left. */
export function appendToSummary(path: string, write: (room: number) => string): void {
  withoutStubs(() => {
    try {
      const used = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
      appendFileSync(path, write(LARGEST_SUMMARY - used));
    } catch (cause) {
      const message = `Cannot write the job summary to ${path}: ${(cause as Error).message}`;
      throw new Error(message, { cause });
    }
  });
}
