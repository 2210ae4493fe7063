import { makeConsoleBlocking } from './blocking-console.js';
import { Descriptor } from './descriptor.js';
import { realProcess } from './real-process.js';

/** This many lines can be written one by one at any speed, and one more for each millisecond. */
const BURST = 500;
const BATCH_CHARACTERS = 32_768;

// Taken now, before a test can install fake timers or stubs.
const { process } = globalThis;
const { off, prependListener } = process;
const { now } = Date;

/**
 * Standard output. A write for each line costs many times what a passing assertion does, so dense
 * runs are batched. At ordinary rates each line is written at once: it keeps its order with
 * `console.log`, and a hang shows its last test.
 */
export class StandardOutput {
  readonly #descriptor = new Descriptor(1);
  #batch = '';
  #allowance = BURST;
  #lastWrite = now();
  #isFlushDue = false;

  constructor() {
    makeConsoleBlocking();
  }

  get isClosed(): boolean {
    return this.#descriptor.isClosed;
  }

  write(text: string): void {
    const time = now();
    if (time > this.#lastWrite)
      this.#allowance = Math.min(BURST, this.#allowance + time - this.#lastWrite);
    this.#lastWrite = time;
    this.#batch += text;
    if (this.#allowance > 0 || this.#batch.length >= BATCH_CHARACTERS || isExiting()) this.flush();
    else if (!this.#isFlushDue) this.#scheduleFlush();
  }

  flush(): void {
    const batch = this.#batch;
    if (batch === '') return;
    this.#batch = '';
    if (this.#allowance > 0) this.#allowance--;
    this.#descriptor.write(batch);
  }

  /** Flushes at the end of the tick, or at an exit that comes before it. */
  #scheduleFlush(): void {
    const flush = (): void => {
      off.call(process, 'exit', flush);
      this.#isFlushDue = false;
      this.flush();
    };
    this.#isFlushDue = true;
    prependListener.call(process, 'exit' as never, flush);
    realProcess.nextTick(flush);
  }
}

/** Once Node is exiting, it runs neither ticks nor newly added exit listeners. */
function isExiting(): boolean {
  return (process as { _exiting?: boolean })._exiting === true;
}
