import { withoutWorkflowCommands } from '@testwire/failure-view';
import { PrintStreamer, printable, type Streamer } from '@testwire/formatter';
import type { Harness, RunResult } from '@testwire/harness';
import { openReports } from '../open-reports.js';
import type { ReportOptions } from '../report-options.js';
import { ProgressLine } from './progress-line.js';

/** What a command that runs tests shows: its reports and warnings, and on a terminal its progress. */
export class Screen {
  readonly #progress: ProgressLine | undefined;
  readonly #streamer: Streamer;

  constructor({ progress = true }: { progress?: boolean } = {}) {
    const printer = new PrintStreamer();
    this.#progress = progress && ProgressLine.isWanted() ? new ProgressLine(printer) : undefined;
    this.#streamer = this.#progress ?? printer;
  }

  print(text: string): void {
    this.#streamer.write('out', text);
  }

  /** A message may quote the name of a test. */
  readonly warn = (message: string): void =>
    this.#streamer.write('err', `testwire: ${withoutWorkflowCommands(printable(message))}\n`);

  /** Runs `files`, and writes the reports that `options` ask for. */
  async report(
    harness: Harness,
    files: readonly string[],
    options: ReportOptions,
    signal: AbortSignal,
  ): Promise<RunResult> {
    const reports = openReports(options, files, this.#streamer);
    try {
      const { formatters } = reports;
      const onProgress = this.#progress?.update;
      const result = await harness.run(files, { formatters, signal, onProgress });
      this.#progress?.end();
      reports.commit();
      return result;
    } finally {
      this.#progress?.end();
      reports.discard();
    }
  }
}
