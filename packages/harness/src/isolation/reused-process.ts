import type { Command } from '../launch/command-for.js';
import { load } from '../load.js';
import { type Ending, Program, type ProgramOptions, type Running } from '../process/program.js';
import type { Stream } from '../read/detecting-parser.js';
import { MarkedOutput } from './marked-output.js';
import { hostSwitches, MARKED_FDS } from './protocol.js';
import type { NodeCall } from './sharable-call.js';

/** The stay of one file in the process. */
interface Turn {
  onOutput: ProgramOptions['onOutput'];
  /** How many of the streams have yet to bring their mark. */
  marksDue: number;
  /** The file has its ending, though the process may go on. */
  isOver: boolean;
  isStopped: boolean;
  end(ending: Ending): void;
}

/** A Node process that runs one file after another, for as long as they leave it clean. */
export class ReusedProcess {
  /** A file may print what another process of ours has printed, so no two have the same. */
  readonly #mark = `\0testwire:end-of-file:${Math.random().toString(36).slice(2)}:`;
  readonly #outputs = { stdout: this.#outputOf('stdout'), stderr: this.#outputOf('stderr') };
  #program!: Program;
  #turn: Turn | undefined;
  #hasPrintedOutOfTurn = false;

  /** Starts a process on its first file. Rejects as `Program.start` does. */
  static async start(call: NodeCall, options: ProgramOptions): Promise<[ReusedProcess, Running]> {
    const reused = new ReusedProcess();
    const args = [
      ...call.switches,
      ...hostSwitches(load.resolve('#isolation-host')),
      ...call.operands,
    ];
    const command: Command = { program: process.execPath, args };
    const onOutput = (stream: Stream, bytes: Buffer): void => reused.#outputs[stream].write(bytes);
    reused.#program = await Program.start(command, { ...options, onOutput, takesOrders: true });
    reused.#program.ended.then((ending) => reused.#onEnd(ending));
    return [reused, reused.#beginTurn(reused.#mark, options.onOutput)];
  }

  get hasExited(): boolean {
    return this.#program.hasExited;
  }

  /** Whether it waits for another file. */
  get isReady(): boolean {
    return !this.#turn && !this.hasExited && !this.#hasPrintedOutOfTurn;
  }

  run({ path }: NodeCall, { onOutput }: ProgramOptions): Running {
    return this.#beginTurn(path, onOutput);
  }

  /** Ends a process that has no file to run. */
  async close(): Promise<void> {
    this.#program.kill();
    await this.#program.ended;
  }

  #beginTurn(order: string, onOutput: Turn['onOutput']): Running {
    const program = this.#program;
    const marksDue = MARKED_FDS.length;
    const turn: Turn = { onOutput, marksDue, isOver: false, isStopped: false, end() {} };
    const ended = new Promise<Ending>((resolve) => {
      turn.end = resolve;
    });
    this.#turn = turn;
    program.order(`${JSON.stringify(order)}\n`);
    return {
      pid: program.pid,
      ended,
      get hasExited() {
        return turn.isOver || program.hasExited;
      },
      stop() {
        if (turn.isOver) return;
        turn.isStopped = true;
        program.stop();
      },
    };
  }

  #outputOf(stream: Stream): MarkedOutput {
    const onBytes = (bytes: Buffer): void => this.#onBytes(stream, bytes);
    return new MarkedOutput(this.#mark, onBytes, (exit) => this.#onMark(exit));
  }

  #onBytes(stream: Stream, bytes: Buffer): void {
    if (this.#turn) this.#turn.onOutput(stream, bytes);
    else this.#hasPrintedOutOfTurn = true;
  }

  #onMark(exit: number): void {
    const turn = this.#turn;
    // A file that was stopped is over only with its process.
    if (!turn || --turn.marksDue > 0 || turn.isStopped) return;
    this.#endTurn({ exit, signal: undefined, isLeaking: false });
  }

  #onEnd(ending: Ending): void {
    for (const output of Object.values(this.#outputs)) output.end();
    this.#endTurn(ending);
  }

  #endTurn(ending: Ending): void {
    const turn = this.#turn;
    if (!turn) return;
    this.#turn = undefined;
    turn.isOver = true;
    turn.end(ending);
  }
}
