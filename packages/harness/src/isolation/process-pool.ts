import type { Command } from '../launch/command-for.js';
import { withErrorDetails } from '../launch/node-test-reporter.js';
import { Program, type ProgramOptions, type Running } from '../process/program.js';
import { ReusedProcess } from './reused-process.js';
import { type SharingOptions, sharableCall } from './sharable-call.js';

interface Waiting {
  /** Stands for how the process was started. */
  kind: string;
  process: ReusedProcess;
}

/** Gives each file a process that an earlier one has left clean, or else a new one. */
export class ProcessPool {
  readonly #options: SharingOptions;
  /** JavaScript and TypeScript are started differently, so a job may come to have several. */
  readonly #mostWaiting: number;
  /** The one that has waited longest comes first. */
  readonly #waiting: Waiting[] = [];
  readonly #closing: Promise<void>[] = [];

  constructor(jobs: number, options: SharingOptions) {
    this.#options = options;
    this.#mostWaiting = 2 * jobs;
  }

  /** Stands in for `Program.start`. */
  async start(file: string, command: Command, options: ProgramOptions): Promise<Running> {
    const call = sharableCall(file, command, options.env, this.#options);
    if (!call) return Program.start(withErrorDetails(command, file, options.directory), options);
    const kind = JSON.stringify(call.switches);
    const ready = this.#take(kind);
    const [process, running] = ready
      ? [ready, ready.run(call, options)]
      : await ReusedProcess.start(call, options);
    running.ended.then(() => this.#keep({ kind, process }));
    return running;
  }

  /** Call it once no file is running. Settles when no process is left. */
  async close(): Promise<void> {
    this.#closeOldest(this.#waiting.length);
    await Promise.all(this.#closing);
  }

  #take(kind: string): ReusedProcess | undefined {
    const at = this.#waiting.findLastIndex((it) => it.kind === kind && it.process.isReady);
    return at < 0 ? undefined : this.#waiting.splice(at, 1)[0]?.process;
  }

  #keep(waiting: Waiting): void {
    if (waiting.process.hasExited) return;
    this.#waiting.push(waiting);
    this.#closeOldest(this.#waiting.length - this.#mostWaiting);
  }

  #closeOldest(count: number): void {
    for (const { process } of this.#waiting.splice(0, count)) this.#closing.push(process.close());
  }
}
