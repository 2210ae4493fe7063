import { isEventOf, type TestEvent } from '@testwire/events';
import { Harness, type RunOptions, type RunResult } from '@testwire/harness';

export interface Verdict {
  ok: boolean;
  /** It reported a test or a skip, which a helper does not. */
  hasTests: boolean;
  exit?: number | undefined;
}

/** A harness that also tells how each file of its latest run fared. */
export class ObservedHarness extends Harness {
  /** A file that was stopped, or never started, has none. */
  readonly verdicts: Map<string, Verdict> = new Map();

  override async run(files: readonly string[], options: RunOptions = {}): Promise<RunResult> {
    const { verdicts } = this;
    verdicts.clear();
    // A helper has no result of its own.
    for (const file of files) verdicts.set(file, { ok: true, hasTests: false });
    let testCount = 0;
    const acceptEvent = (event: TestEvent): void => {
      if (isEventOf(event, 'subtestEnd')) testCount = event.history?.resultCount ?? 0;
      if (!isEventOf(event, 'result') || event.nested || !event.fileOutcome) return;
      const { name, ok, exit, skip, problems, failures } = event.fileOutcome;
      const wasStopped = options.signal?.aborted && problems.some(({ kind }) => kind === 'stopped');
      if (wasStopped && failures.length === 0) verdicts.delete(name);
      else verdicts.set(name, { ok, exit, hasTests: testCount > 0 || skip !== undefined });
    };
    const result = await super.run(files, { ...options, lateHandlers: [{ acceptEvent }] });
    for (const file of result.notRun) verdicts.delete(file);
    return result;
  }
}
