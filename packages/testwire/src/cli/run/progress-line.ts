import { fstatSync } from 'node:fs';
import { printable, type Streamer } from '@testwire/formatter';
import type { Progress } from '@testwire/harness';

const REDRAW_MS = 100;
const ERASE = '\r\x1b[K';
// Without wrapping, a line of wide characters still takes one row, which is all that ERASE clears.
const WRAP_OFF = '\x1b[?7l';
const WRAP_ON = '\x1b[?7h';

/** Passes the reports on to a terminal, and keeps a line of progress below them. */
export class ProgressLine implements Streamer {
  readonly #streamer: Streamer;
  #startedAt = 0;
  #timer: NodeJS.Timeout | undefined;
  #progress: Progress | undefined;
  #shown = '';
  #isMidLine = false;

  /** Not if the reports go into a pipe: what reads it may be writing to the same terminal. */
  static isWanted(): boolean {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return false;
    return process.stdout.isTTY || fstatSync(1).isFile();
  }

  constructor(streamer: Streamer) {
    this.#streamer = streamer;
  }

  get terminal(): Streamer['terminal'] {
    return this.#streamer.terminal;
  }

  readonly update = (progress: Progress): void => {
    this.#progress = progress;
    if (!this.#timer) this.#startedAt = performance.now();
    this.#timer ??= setInterval(() => this.#draw(), REDRAW_MS).unref();
    if (this.#shown === '') this.#draw();
  };

  write(destination: 'out' | 'err', text: string): void {
    if (text !== '' && (destination === 'err' || this.terminal)) {
      this.#erase();
      this.#isMidLine = !text.endsWith('\n');
    }
    this.#streamer.write(destination, text);
  }

  flush(): void {
    this.#streamer.flush?.();
  }

  end(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#erase();
  }

  #draw(): void {
    if (!this.#progress || this.#isMidLine) return;
    const line = fitted(this.#describe(this.#progress), (process.stderr.columns || 80) - 1);
    // The cursor goes back, or the echo of a Ctrl-C could wrap and leave the line behind.
    if (line !== this.#shown) this.#streamer.write('err', `${ERASE}${WRAP_OFF}${line}${WRAP_ON}\r`);
    this.#shown = line;
  }

  #describe({ total, done, failed, running }: Progress): string {
    const seconds = Math.floor((performance.now() - this.#startedAt) / 1000);
    const counts = `${done}/${total} files, ${failed} failed, ${seconds}s`;
    return running.length > 0 ? `${counts}, running ${printable(running.join(', '))}` : counts;
  }

  #erase(): void {
    if (this.#shown !== '') this.#streamer.write('err', ERASE);
    this.#shown = '';
  }
}

function fitted(line: string, columns: number): string {
  const characters = [...line];
  return characters.length > columns ? `${characters.slice(0, columns - 1).join('')}…` : line;
}
