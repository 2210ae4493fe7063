import {
  type Destination,
  type FormatterOptions,
  registerFormatter,
} from '@testwire/formatter/base';
import { FactsFormatter } from '@testwire/formatter-facts';
import { LEAN_VARIABLE } from '@testwire/harness-fact';
import { isWorker } from './is-worker.js';
import { watchKeepAlive } from './keep-alive.js';
import { pid, process } from './originals.js';

/**
 * Whether the harness started this very process. The variable holds the harness's id, so it means
 * nothing to the programs that inherit it from here.
 */
export function isStartedByHarness(): boolean {
  return process.env.TESTWIRE_HARNESS_PID === String(process.ppid) && !isWorker();
}

/** Makes facts the default output of a program that the harness reads. */
export function useFactsUnderHarness(): void {
  if (isStartedByHarness()) registerFormatter('default', () => HarnessFacts);
}

class HarnessFacts extends FactsFormatter {
  #hasAnswered = false;

  constructor(options?: FormatterOptions) {
    // An older harness passes on the offer of a newer one that it runs under, so the id must match.
    super({ ...options, lean: process.env[LEAN_VARIABLE] === String(process.ppid) });
  }

  /** The first line tells the harness that all that was printed before it is no TAP either. */
  override write(destination: Destination, ...text: string[]): void {
    if (!this.#hasAnswered) {
      this.#hasAnswered = true;
      this.#tell({ sender: pid });
      watchKeepAlive((holders) => this.#tell({ kept_alive_by: holders }));
    }
    super.write(destination, ...text);
  }

  /** Such a fact is for the harness alone, and is no event. */
  #tell(fields: object): void {
    super.write('out', `T2_EVENT: ${JSON.stringify({ hide: 1, ...fields })}\n`);
  }
}
