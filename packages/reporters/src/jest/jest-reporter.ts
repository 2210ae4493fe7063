import { problemOf } from '../core/failure.js';
import type { Group } from '../core/group.js';
import { ProcessRun } from '../core/process-run.js';
import type { ReporterOptions } from '../core/reporter-options.js';
import { fillFile } from './fill-file.js';
import type { JestConfig, JestFileResult, JestRunResult } from './jest-types.js';

/** A jest reporter. Jest makes a new one for each run. */
export class JestReporter {
  readonly #run: ProcessRun;
  /** Keyed by jest's own object for the file, since two projects may run one path. */
  readonly #running = new Map<object, Group>();

  constructor(
    { watch, watchAll, shard, testFailureExitCode }: JestConfig = {},
    options: ReporterOptions = {},
  ) {
    this.#run = new ProcessRun({
      runner: 'jest',
      format: options.format,
      waitForExit: options.waitForExit ?? !(watch || watchAll),
      passesOnFailure: testFailureExitCode === 0,
      shard: shard && { index: shard.shardIndex, count: shard.shardCount },
    });
  }

  onTestFileStart(test: { path: string }): void {
    this.#running.set(test, this.#run.openFile(test.path));
    this.#directOutput();
  }

  onTestFileResult(test: { path: string }, result: JestFileResult): void {
    const file = this.#running.get(test) ?? this.#run.openFile(test.path);
    this.#running.delete(test);
    this.#directOutput();
    fillFile(file, result);
    this.#run.closeFile(file);
  }

  onRunComplete(_contexts: unknown, result: JestRunResult): void {
    const run = this.#run;
    if (result.runExecError) run.fail(problemOf('jest failed', result.runExecError));
    if (result.snapshot.failure) this.#failForSnapshots(result.snapshot);

    const missing = result.numTotalTestSuites - result.testResults.length;
    if (missing > 0) run.abort(`jest stopped with ${missing} of its files unfinished`);
    else if (result.wasInterrupted) run.abort('jest was interrupted');
    run.complete();
  }

  #failForSnapshots({ uncheckedKeysByFile, filesRemovedList }: JestRunResult['snapshot']): void {
    const fail = (message: string): void => this.#run.fail({ kind: 'error', message });
    for (const { filePath, keys } of uncheckedKeysByFile) {
      fail(`obsolete snapshots of ${filePath}: ${keys.join(', ')}`);
    }
    for (const path of filesRemovedList) fail(`obsolete snapshot file ${path}`);
    this.#run.ensureFailure('a snapshot did not match');
  }

  /** A verbose jest prints a test's console output itself. It has an owner if one file runs. */
  #directOutput(): void {
    const [file, other] = this.#running.values();
    this.#run.outputGroup = other ? undefined : file;
  }
}
