import { type FileReport, messagesOf, outcomeOf } from './file-report.js';
import { withoutEchoedExit } from './record/file-problems.js';
import { Ledger } from './record/ledger.js';

/** @deprecated Extend `RunFormatter`, which keeps the ledger for you. */
export class TestLedger<Note> extends Ledger<Note> {
  /** The problems of the file, but for an exit code that only reports its failing tests. */
  problemsOf(file: FileReport): string[] {
    const outcome = outcomeOf({ ...file, attempts: [] });
    return messagesOf({ problems: withoutEchoedExit(outcome, this.counts.failed) });
  }
}
