import { setTimeout as sleep } from 'node:timers/promises';
import { platform } from '../platform/platform.js';

/** How long a program has to end once it is asked to, and its output to close once it has. */
export const GRACE_MS = 2000;
const POLL_MS = 20;

const live = new Set<ProcessGroup>();

function killAll(): void {
  for (const group of live) group.kill();
}

/** A program and all that it has started. Until `kill`, it is also killed if this process exits. */
export class ProcessGroup {
  readonly #pid: number;

  constructor(pid: number) {
    this.#pid = pid;
    if (live.size === 0) process.on('exit', killAll);
    live.add(this);
  }

  /** Sends TERM, and KILL to whatever is left after the grace. */
  async stop(): Promise<void> {
    if (!live.has(this)) return;
    platform.terminateGroup(this.#pid);
    const deadline = performance.now() + GRACE_MS;
    while (platform.isGroupAlive(this.#pid) && performance.now() < deadline) await sleep(POLL_MS);
    this.kill();
  }

  /** Acts only once, since the id may then go to another process. */
  kill(): void {
    if (!live.delete(this)) return;
    if (live.size === 0) process.off('exit', killAll);
    platform.killGroup(this.#pid);
  }
}
