import { CommentEvent } from '@testwire/events';
import type { Streamer } from '@testwire/formatter';
import { formatsOf } from '../core/formats.js';
import { ReporterRun } from '../core/reporter-run.js';
import { FileQueue, isAboutFile } from './file-queue.js';
import { nodeOptions } from './node-options.js';
import type { NodeTestData } from './node-types.js';

const TOTAL = /^(?:tests|suites|pass|fail|cancelled|skipped|todo|duration_ms) [\d.]+$/;

/** One run of node:test, built from its events. */
export class NodeRun {
  readonly #run: ReporterRun;
  readonly #files: FileQueue;
  /** The top-level tests that began and have no result yet. A `process.exit(0)` leaves some. */
  readonly #running = new Map<string, { name: string; count: number }>();
  #isDrained = false;
  /** Whether Node has begun to give its totals, which follow all results. */
  #hasTotals = false;

  constructor(streamer: Streamer) {
    const [index, count] = nodeOptions('--test-shard').at(-1)?.split('/').map(Number) ?? [];
    const shard = index && count ? { index, count } : undefined;
    this.#run = new ReporterRun({ formats: formatsOf(undefined), streamer, shard });
    this.#files = new FileQueue(this.#run);
  }

  /** Whether a watching Node has run all that it means to, for now. */
  get isDrained(): boolean {
    return this.#isDrained && this.#files.haveAllExited;
  }

  get hasFailed(): boolean {
    return this.#run.hasFailed;
  }

  accept(type: string, data: NodeTestData): void {
    if (isAboutFile(data)) this.#acceptForFile(type, data);
    else if (type === 'test:watch:drained') this.#isDrained = true;
    else if (type === 'test:interrupted') this.#run.abort('interrupted by a signal');
    else if (type === 'test:diagnostic') this.#acceptDiagnostic(data);
    else if (type === 'test:summary') this.#files.retire(data);
    else this.#acceptForTest(type, data);
  }

  /** In watch mode, the process's exit code still tells of earlier runs. */
  end(exitCode: number = Number(process.exitCode ?? 0)): void {
    this.#files.closeAll();
    for (const { name } of this.#running.values()) {
      this.#run.ensureFailure(`the process exited before "${name}" had finished`);
    }
    if (exitCode !== 0) this.#run.ensureFailure('node failed the run');
    this.#run.end();
  }

  endAtExit(code: number): void {
    if (!this.#hasTotals) this.#run.abort('node exited before its run ended');
    this.end(code);
  }

  #acceptForFile(type: string, data: NodeTestData): void {
    if (type === 'test:enqueue') this.#files.enqueue(data);
    else if (type === 'test:complete') this.#files.exit(data);
    else if (type === 'test:pass' || type === 'test:fail') this.#files.retire(data);
  }

  #acceptForTest(type: string, data: NodeTestData): void {
    const isTopLevel = data.nesting === 0;
    if (type === 'test:enqueue') this.#files.notice(data);
    else if (type === 'test:dequeue' && isTopLevel) this.#countRunning(data, 1);
    else if (type === 'test:start') this.#files.treeFor(data, isTopLevel).start(data);
    else if (type === 'test:pass' || type === 'test:fail') {
      if (isTopLevel) this.#countRunning(data, -1);
      this.#files.treeFor(data, false).end(type === 'test:pass', data);
    } else if (type === 'test:stdout' || type === 'test:stderr') {
      const stream = type === 'test:stdout' ? 'stdout' : 'stderr';
      this.#files.treeFor(data, false).file.write(stream, data.message ?? '');
    }
  }

  #acceptDiagnostic(data: NodeTestData): void {
    const { message = '', nesting, file, entryFile } = data;
    if (nesting === 0 && TOTAL.test(message)) this.#hasTotals = true;
    else if (file ?? entryFile) this.#files.treeFor(data, false).comment(message);
    else if (message.startsWith('Error: '))
      this.#run.fail({ kind: 'error', message: message.slice('Error: '.length) });
    else this.#run.postEvent(new CommentEvent({ message }));
  }

  #countRunning({ name = '', file, line, column }: NodeTestData, change: number): void {
    const key = `${file}:${line}:${column}:${name}`;
    const count = (this.#running.get(key)?.count ?? 0) + change;
    if (count > 0) this.#running.set(key, { name, count });
    else this.#running.delete(key);
  }
}
