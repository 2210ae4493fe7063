import { constants } from 'node:os';
import type { RunResult } from '@testwire/harness';
import { FAILED, PASSED } from '../exit-code.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/**
 * Turns the signals that would end this process into an orderly stop, which takes at most the
 * programs' grace. A repeat changes nothing: npm passes on a Ctrl-C that we have already had.
 */
export class Interruption {
  /** As a shell gives it: 130 for Ctrl-C. */
  exitCode: number | undefined;
  readonly #controller = new AbortController();

  constructor() {
    for (const name of SIGNALS) {
      process.on(name, () => {
        this.exitCode ??= 128 + constants.signals[name];
        this.#controller.abort(`interrupted by ${name}`);
      });
    }
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  exitCodeOf({ ok }: RunResult): number {
    return this.exitCode ?? (ok ? PASSED : FAILED);
  }
}
