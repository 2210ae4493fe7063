import { LogEvent, OutputEvent, TestwireError } from '@testwire/events';
import { problemOf } from '../core/problem.js';
import { ProcessRun } from '../core/process-run.js';
import type { ReporterOptions } from '../core/reporter-options.js';
import { unhandledErrorFrom } from './error-from.js';
import { fillGroup, hasTestsLeft, isUnfinished } from './fill-group.js';
import { observeGlobalSetup } from './global-setup.js';
import type { Vitest, VitestLog, VitestModule } from './vitest-types.js';

const OLDEST_VERSION = 3;

/** A vitest reporter. One serves every run of a watching vitest. */
export class VitestReporter {
  readonly #options: ReporterOptions;
  readonly #logs = new Map<string | undefined, VitestLog[]>();
  /** Not their ids: under `--merge-reports`, a file that is in two blobs has the same id twice. */
  readonly #posted = new Set<VitestModule>();
  /** The errors of global setups, which vitest 5 also lists as unhandled. */
  readonly #setupErrors = new Set<unknown>();
  #config: Vitest['config'] = { watch: false };
  #state: Vitest['state'];
  #current: ProcessRun | undefined;
  #hasRun = false;

  constructor(options: ReporterOptions = {}) {
    this.#options = options;
  }

  onInit(vitest: Vitest): void {
    const { config, state, version = '' } = vitest;
    this.#config = config;
    this.#state = state;
    // Vitest may still fail before it starts a run.
    if (!config.watch) this.#current ??= this.#openRun();
    const major = Number.parseInt(version, 10);
    if (major < OLDEST_VERSION) {
      const message = `@testwire/reporters needs vitest ${OLDEST_VERSION} or later, but this is vitest ${version}`;
      this.#current?.abort(message);
      throw new TestwireError('UNSUPPORTED_RUNNER', `${message}.`);
    }
    observeGlobalSetup(vitest, (step, error) => {
      // Vitest 3 does not map these stacks to the source.
      const problem = problemOf(`a ${step} failed`, error, major > 3);
      if (!this.#setupErrors.has(error)) this.#current?.fail(problem);
      this.#setupErrors.add(error);
    });
  }

  onTestRunStart(): void {
    if (this.#hasRun) this.#current?.end();
    if (this.#hasRun || !this.#current) this.#current = this.#openRun();
    this.#hasRun = true;
    this.#posted.clear();
    this.#setupErrors.clear();
  }

  onUserConsoleLog(log: VitestLog): void {
    if (this.#config.silent === true) return;
    const task = this.#state?.idMap.get(log.taskId ?? '');
    const entity = task && this.#state?.getReportedEntity(task as never);
    if (this.#config.onConsoleLog?.(log.content, log.type, entity as never) === false) return;
    const logs = this.#logs.get(log.taskId);
    if (logs) logs.push(log);
    else this.#logs.set(log.taskId, [log]);
  }

  onTestModuleEnd(module: VitestModule): void {
    this.#post(module, false);
  }

  onTestRunEnd(modules: readonly VitestModule[], errors: readonly unknown[], reason: string): void {
    const run = this.#current;
    if (!run) return;
    // A module that did not load, or whose worker died, gets no `onTestModuleEnd`.
    for (const module of modules) this.#post(module, reason === 'interrupted');
    for (const id of [...this.#logs.keys()]) {
      for (const { type: stream, content } of this.#takeLogs(id, false)) {
        for (const text of content.trimEnd().split('\n')) {
          run.postEvent(new OutputEvent({ stream, text }));
        }
      }
    }
    for (const error of errors) {
      if (this.#setupErrors.has(error)) continue;
      const problem = problemOf('unhandled error', unhandledErrorFrom(error));
      if (!this.#config.dangerouslyIgnoreUnhandledErrors) run.fail(problem);
      else run.postEvent(new LogEvent({ message: problem.message, level: 'warning' }));
    }
    if (reason === 'interrupted') run.abort('vitest cancelled the run');
    if (reason === 'failed') {
      run.ensureFailure(modules.length > 0 ? 'vitest failed the run' : 'no test file ran');
    }
    // Tests without a result have been reported as skipped, which only a stopped run excuses.
    if (modules.some(hasTestsLeft)) run.ensureFailure('vitest ended before all tests had run');
    run.complete();
  }

  /** What a cancelled run has left unfinished is skipped, since it has not failed. */
  #post(module: VitestModule, isCancelled: boolean): void {
    const run = this.#current;
    if (!run || this.#posted.has(module)) return;
    this.#posted.add(module);
    const file = run.openFile(module.moduleId);
    fillGroup(file, module, {
      file: module.moduleId,
      takeLogs: this.#takeLogs.bind(this),
      isCancelled,
    });
    if (isUnfinished(module) && !isCancelled)
      file.problems.push({ kind: 'unfinished', message: 'it did not finish' });
    file.project = module.project.name || undefined;
    file.durationMs = module.diagnostic().duration;
    // Vitest tells of a module only when it has ended.
    file.outcome.startedAt = Math.round(Date.now() - file.durationMs);
    run.closeFile(file);
  }

  #takeLogs(id: string | undefined, hasFailed: boolean): VitestLog[] {
    const logs = this.#logs.get(id) ?? [];
    this.#logs.delete(id);
    return this.#config.silent === 'passed-only' && !hasFailed ? [] : logs;
  }

  #openRun(): ProcessRun {
    return new ProcessRun({
      runner: 'vitest',
      format: this.#options.format,
      junitLocations: this.#options.junitLocations,
      waitForExit: this.#options.waitForExit ?? !this.#config.watch,
      shard: this.#config.shard,
    });
  }
}
