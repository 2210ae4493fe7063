import type { Whereabouts } from '@testwire/harness-fact';
import { countdown } from '../process/countdown.js';

/** A program whose tests have been over for so many checks is not about to exit. */
const CHECKS_TO_EXIT = 3;
const CHECK_MS = 1000;

export interface SlowOptions {
  /** After so long, and again each time as long, a file is slow. A minute by default. */
  slowMs?: number | undefined;
  /** Is told, in a sentence, of a file that is slow or that does not exit after its tests. */
  onSlow?: ((message: string) => void) | undefined;
}

/** What there is to know of a program while it runs. */
export interface Watched {
  readonly file: string;
  readonly whereabouts: Whereabouts;
  /** What can be seen from outside that it holds open, as in `a server on port 8080`. */
  holdings(): string[];
  readonly isNode: boolean;
  readonly hasExited: boolean;
}

const list = (items: string[]): string => new Intl.ListFormat('en').format(items);

/** Says where a program is when it takes long, and what keeps it alive once its tests are over. */
export class SlowWatch {
  readonly #program: Watched;
  readonly #onSlow: (message: string) => void;
  #cancelSlow: (() => void) | undefined;
  #cancelCheck: (() => void) | undefined;

  constructor(program: Watched, { slowMs = 60_000, onSlow }: SlowOptions) {
    this.#program = program;
    this.#onSlow = (message) => {
      if (!program.hasExited) onSlow?.(`${program.file} ${message}`);
    };
    if (!onSlow) return;
    this.#awaitSlow(slowMs, 1);
    this.#awaitExit(0);
  }

  /** Why the program has not exited, if its tests are over. */
  get lingering(): string | undefined {
    const { isOver, keptAliveBy } = this.#program.whereabouts;
    if (!isOver) return undefined;
    const holders = keptAliveBy ?? this.#program.holdings();
    const cause = holders.length > 0 ? `is kept alive by ${list(holders)}` : 'does not exit';
    return `has finished its tests, but ${cause}`;
  }

  /** What it holds. tape and `node:test` print their plan only at the exit, so this may be why. */
  get holding(): string | undefined {
    const { openTest, lastTest } = this.#program.whereabouts;
    const holdings = this.#program.holdings();
    if (holdings.length > 0) return `has ${list(holdings)}`;
    const mayBeOver = this.#program.isNode && openTest === undefined && lastTest !== undefined;
    return mayBeOver ? 'may be kept alive by a timer, if its tests are over' : undefined;
  }

  end(): void {
    this.#cancelSlow?.();
    this.#cancelCheck?.();
  }

  #awaitSlow(slowMs: number, times: number): void {
    this.#cancelSlow = countdown(slowMs, () => {
      this.#onSlow(`is still running after ${timeOf(slowMs * times)}${this.#where()}`);
      this.#awaitSlow(slowMs, times + 1);
    });
  }

  #awaitExit(checks: number): void {
    this.#cancelCheck = countdown(CHECK_MS, () => {
      const isOver = this.#program.whereabouts.isOver;
      if (isOver && checks + 1 === CHECKS_TO_EXIT) this.#onSlow(`${this.lingering}`);
      this.#awaitExit(isOver ? checks + 1 : 0);
    });
  }

  #where(): string {
    const { lingering } = this;
    if (lingering) return `; it ${lingering}`;
    const { openTest, lastTest } = this.#program.whereabouts;
    const after = lastTest === undefined ? ', before its first test' : `, after "${lastTest}"`;
    const { holding } = this;
    return `${openTest === undefined ? after : `, in "${openTest}"`}${holding ? `; it ${holding}` : ''}`;
  }
}

function timeOf(ms: number): string {
  return ms % 60_000 === 0 ? `${ms / 60_000} min` : `${Math.round(ms) / 1000} s`;
}
