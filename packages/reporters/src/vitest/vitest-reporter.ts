import { LogEvent, OutputEvent } from '@testwire/events';
import { problemOf } from '../core/failure.js';
import { ProcessRun } from '../core/process-run.js';
import type { ReporterOptions } from '../core/reporter-options.js';
import { fillGroup } from './fill-group.js';
import type { Vitest, VitestLog, VitestModule } from './vitest-types.js';

/** A vitest reporter. One serves every run of a watching vitest. */
export class VitestReporter {
  readonly #options: ReporterOptions;
  readonly #logs = new Map<string | undefined, VitestLog[]>();
  readonly #posted = new Set<string>();
  #config: Vitest['config'] = { watch: false };
  #current: ProcessRun | undefined;
  #hasRun = false;

  constructor(options: ReporterOptions = {}) {
    this.#options = options;
  }

  onInit({ config }: Vitest): void {
    this.#config = config;
    // Vitest may still fail before it starts a run.
    if (!config.watch) this.#current ??= this.#openRun();
  }

  onTestRunStart(): void {
    if (this.#hasRun) this.#current?.end();
    if (this.#hasRun || !this.#current) this.#current = this.#openRun();
    this.#hasRun = true;
    this.#posted.clear();
  }

  onUserConsoleLog(log: VitestLog): void {
    if (this.#config.onConsoleLog?.(log.content, log.type) === false) return;
    const logs = this.#logs.get(log.taskId);
    if (logs) logs.push(log);
    else this.#logs.set(log.taskId, [log]);
  }

  onTestModuleEnd(module: VitestModule): void {
    const run = this.#current;
    if (!run || this.#posted.has(module.id)) return;
    this.#posted.add(module.id);
    const file = run.openFile(module.moduleId);
    const takeLogs = this.#takeLogs.bind(this);
    fillGroup(file, module, { file: module.moduleId, takeLogs });
    if (['pending', 'queued'].includes(module.state()))
      file.problems.push({ kind: 'unfinished', message: 'it did not finish' });
    file.project = module.project.name || undefined;
    file.durationMs = module.diagnostic().duration;
    // Vitest tells of a module only when it has ended.
    file.outcome.startedAt = Math.round(Date.now() - file.durationMs);
    run.closeFile(file);
  }

  onTestRunEnd(modules: readonly VitestModule[], errors: readonly unknown[], reason: string): void {
    const run = this.#current;
    if (!run) return;
    // A module that did not load, or whose worker died, gets no `onTestModuleEnd`.
    for (const module of modules) this.onTestModuleEnd(module);
    for (const id of [...this.#logs.keys()]) {
      for (const { type: stream, content } of this.#takeLogs(id, false)) {
        for (const text of content.trimEnd().split('\n')) {
          run.postEvent(new OutputEvent({ stream, text }));
        }
      }
    }
    for (const error of errors) {
      const problem = problemOf('unhandled error', error);
      if (!this.#config.dangerouslyIgnoreUnhandledErrors) run.fail(problem);
      else run.postEvent(new LogEvent({ message: problem.message, level: 'warning' }));
    }
    if (reason === 'interrupted') run.abort('vitest cancelled the run');
    if (reason === 'failed') {
      run.ensureFailure(modules.length > 0 ? 'vitest failed the run' : 'no test file ran');
    }
    run.complete();
  }

  #takeLogs(id: string | undefined, hasFailed: boolean): VitestLog[] {
    const logs = this.#logs.get(id) ?? [];
    this.#logs.delete(id);
    const { silent } = this.#config;
    return silent === true || (silent === 'passed-only' && !hasFailed) ? [] : logs;
  }

  #openRun(): ProcessRun {
    return new ProcessRun({
      runner: 'vitest',
      format: this.#options.format,
      waitForExit: this.#options.waitForExit ?? !this.#config.watch,
      shard: this.#config.shard,
    });
  }
}
