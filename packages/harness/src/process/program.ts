import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import type { Command } from '../launch/command-for.js';
import { platform } from '../platform/platform.js';
import type { Stream } from '../read/detecting-parser.js';
import { endsWithin } from './countdown.js';
import type { Pipes } from './pipes.js';
import { GRACE_MS, ProcessGroup } from './process-group.js';

export interface ProgramOptions {
  directory: string;
  env: NodeJS.ProcessEnv;
  /** Sends stderr to stdout. */
  merge: boolean;
  /** Leaves its stderr ours, where Node tells how to attach a debugger. */
  debug: boolean;
  pipes: Pipes;
  /** Gives it a fourth descriptor, on which it reads what `order` sends. */
  takesOrders?: boolean;
  onOutput(stream: Stream, bytes: Buffer): void;
}

export interface Ending {
  exit: number | undefined;
  signal: string | undefined;
  /** Something that it started still held its output when the grace was over. */
  isLeaking: boolean;
}

/** A program that has been started, in a process of its own or in one that is reused. */
export interface Running {
  readonly pid: number;
  readonly ended: Promise<Ending>;
  readonly hasExited: boolean;
  stop(): void;
}

/** One running process, with its group. */
export class Program implements Running {
  /** Settles once its output has been read and none of its group is left. */
  readonly ended: Promise<Ending>;
  readonly pid: number;
  readonly #child: ChildProcess;
  readonly #group: ProcessGroup;
  #stopped: Promise<void> | undefined;

  /** Rejects with the system's error if there is no process. */
  static async start(command: Command, options: ProgramOptions): Promise<Program> {
    const { directory: cwd, env, merge, debug, pipes, takesOrders } = options;
    // Node drops what it could not yet write when it exits, and a socket holds more than a FIFO.
    const own = () => (command.program === process.execPath ? undefined : pipes.fifo());
    const out = merge ? await pipes.fifoOrSocket() : own();
    const err = merge || debug ? undefined : own();
    const stderr = debug ? 'inherit' : ((merge ? out : err)?.writer ?? 'pipe');
    try {
      const child = spawn(command.program, command.args, {
        cwd,
        env,
        stdio: ['ignore', out?.writer ?? 'pipe', stderr, ...(takesOrders ? ['pipe' as const] : [])],
        detached: platform.detached,
        windowsHide: true,
      });
      if (child.pid === undefined) throw (await once(child, 'error'))[0];
      const readers = { stdout: out?.reader ?? child.stdout, stderr: err?.reader ?? child.stderr };
      return new Program(child, child.pid, readers, options);
    } catch (error) {
      out?.reader.destroy();
      err?.reader.destroy();
      throw error;
    } finally {
      out?.releaseWriter();
      err?.releaseWriter();
    }
  }

  private constructor(
    child: ChildProcess,
    pid: number,
    { stdout, stderr }: Record<Stream, Readable | null>,
    { onOutput }: ProgramOptions,
  ) {
    this.#child = child;
    this.pid = pid;
    this.#group = new ProcessGroup(pid);
    stdout?.on('data', (bytes: Buffer) => onOutput('stdout', bytes));
    stderr?.on('data', (bytes: Buffer) => onOutput('stderr', bytes));
    // A process that has ended takes no more orders, and `ended` tells of that.
    child.stdio[3]?.on('error', () => {});
    this.ended = this.#end([stdout, stderr].filter((reader) => reader !== null));
  }

  get hasExited(): boolean {
    return this.#child.exitCode !== null || this.#child.signalCode !== null;
  }

  stop(): void {
    this.#stopped ??= this.#group.stop();
  }

  /** Gives it no time to clean up. */
  kill(): void {
    this.#group.kill();
  }

  order(text: string): void {
    (this.#child.stdio[3] as Writable).write(text);
  }

  async #end(readers: Readable[]): Promise<Ending> {
    // A read error closes the stream too, and what is then missing fails the file.
    const closed = Promise.allSettled(readers.map((reader) => once(reader, 'close')));
    const [exit, signal] = await once(this.#child, 'exit');
    const isClosed = await endsWithin(GRACE_MS, closed);
    await this.#stopped;
    this.#group.kill();
    for (const stream of [...readers, this.#child.stdio[3]]) stream?.destroy();
    const isLeaking = !isClosed && !this.#stopped;
    return { exit: exit ?? undefined, signal: signal ?? undefined, isLeaking };
  }
}
