import { existsSync } from 'node:fs';
import { type FinishedFile, RunFormatter } from '@testwire/formatter';
import type { FileRecord, State } from './state-file.js';

/** Follows a run, and adds it to the state of the earlier ones. */
export class StateRecorder extends RunFormatter {
  readonly #records: Map<string, FileRecord>;
  readonly #generation: number;
  #sequence: number;

  constructor({ records, generation }: State) {
    super();
    this.#records = new Map([...records].filter(([name]) => existsSync(name)));
    this.#generation = generation + 1;
    this.#sequence = [...records.values()].reduce((most, { seq = 0 }) => Math.max(most, seq), 0);
  }

  override onFile({ name, ok, counts, durationMs = 0 }: FinishedFile): void {
    const { total_passes = 0, total_failures = 0 } = this.#records.get(name) ?? {};
    const now = Date.now() / 1000;
    this.#record(name, {
      last_result: ok ? 0 : counts.failed + 1,
      last_todo: counts.todo,
      last_run_time: now,
      elapsed: durationMs / 1000,
      ...(ok
        ? { last_pass_time: now, total_passes: total_passes + 1 }
        : { last_fail_time: now, total_failures: total_failures + 1 }),
    });
  }

  /** A file that has never reached its verdict counts as failed, so that `failed` runs it. */
  stateAfter(notRun: readonly string[]): State {
    for (const name of notRun) if (!this.#records.has(name)) this.#record(name, { last_result: 1 });
    return { generation: this.#generation, lastRunTime: Date.now() / 1000, records: this.#records };
  }

  #record(name: string, fields: FileRecord): void {
    const place = { gen: this.#generation, seq: ++this.#sequence };
    this.#records.set(name, { ...this.#records.get(name), ...fields, ...place });
  }
}
