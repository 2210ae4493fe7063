import type { Group } from '../core/group.js';
import { problemOf } from '../core/problem.js';
import { ProcessRun } from '../core/process-run.js';
import type { ReporterOptions } from '../core/reporter-options.js';
import { NOT_REACHED } from '../core/test-result.js';
import { FailedAttempts } from './failed-attempts.js';
import { fillFile } from './fill-file.js';
import type {
  JestConfig,
  JestFileResult,
  JestRunResult,
  JestTest,
  JestTestResult,
} from './jest-types.js';
import { ProjectNames } from './project-names.js';

/** A jest reporter. Jest makes a new one for each run. */
export class JestReporter {
  readonly #run: ProcessRun;
  /** Keyed by jest's own object for the file, since two projects may run one path. */
  readonly #running = new Map<JestTest, Group>();
  readonly #attempts = new FailedAttempts();
  readonly #names: ProjectNames;

  constructor(
    { watch, watchAll, shard, projects, testFailureExitCode }: JestConfig = {},
    options: ReporterOptions = {},
  ) {
    this.#run = new ProcessRun({
      runner: 'jest',
      format: options.format,
      junitLocations: options.junitLocations,
      waitForExit: options.waitForExit ?? !(watch || watchAll),
      passesOnFailure: testFailureExitCode === 0,
      shard: shard && { index: shard.shardIndex, count: shard.shardCount },
    });
    this.#names = new ProjectNames(projects);
    this.#run.onEnding = () => this.#closeHeldFiles();
  }

  onTestFileStart(test: JestTest): void {
    this.#running.set(test, this.#openFile(test));
    this.#directOutput();
  }

  onTestCaseResult({ path }: JestTest, attempt: JestTestResult): void {
    this.#attempts.add(path, attempt);
  }

  onTestFileResult(test: JestTest, result: JestFileResult): void {
    const file = this.#running.get(test) ?? this.#openFile(test);
    this.#running.delete(test);
    this.#directOutput();
    fillFile(file, result, this.#attempts);
    if (!this.#names.hold(file, test)) this.#run.closeFile(file);
  }

  onRunComplete(_contexts: unknown, result: JestRunResult): void {
    const run = this.#run;
    if (!result.runExecError) this.#skipRunningFiles();
    this.#closeHeldFiles();
    if (result.runExecError) run.fail(problemOf('jest failed', result.runExecError));
    if (result.snapshot.failure) this.#failForSnapshots(result.snapshot);

    const missing = result.numTotalTestSuites - result.testResults.length;
    if (missing > 0) run.abort(`jest stopped with ${missing} of its files unfinished`);
    else if (result.wasInterrupted) run.abort('jest was interrupted');
    run.complete();
  }

  #openFile({ path, context }: JestTest): Group {
    const file = this.#run.openFile(path);
    file.project = context?.config.displayName?.name;
    return file;
  }

  /** `--bail` does not wait for the files in other workers. */
  #skipRunningFiles(): void {
    for (const [test, file] of this.#running) {
      file.skip = NOT_REACHED;
      if (!this.#names.hold(file, test)) this.#run.closeFile(file);
    }
    this.#running.clear();
  }

  #closeHeldFiles(): void {
    for (const file of this.#names.release()) this.#run.closeFile(file);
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
