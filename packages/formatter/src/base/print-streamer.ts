import { shared, TestwireError } from '@testwire/events';
import { Descriptor } from './descriptor.js';
import { StandardOutput } from './standard-output.js';
import type { Destination, Streamer } from './streamer.js';

interface StandardStreams {
  out: StandardOutput;
  err: Descriptor;
}

/** Writes to the process's standard output and error, also from a worker thread. */
export class PrintStreamer implements Streamer {
  #streams: StandardStreams | undefined;

  get terminal(): { columns: number } | undefined {
    const { isTTY, columns } = process.stdout;
    return isTTY ? { columns: columns || 80 } : undefined;
  }

  /** Whether a write has found that nobody reads standard output any more, as after `| head`. */
  get isClosed(): boolean {
    return this.#streams?.out.isClosed ?? false;
  }

  write(destination: Destination, text: string): void {
    // All streamers share one batch, so that their lines keep their order.
    this.#streams ??= shared('standard-streams.v1', () => ({
      out: new StandardOutput(),
      err: new Descriptor(2),
    }));
    if (destination === 'out' || destination === 'output') {
      this.#streams.out.write(text);
    } else if (destination === 'err') {
      this.flush();
      this.#streams.err.write(text);
    } else {
      throw new TestwireError(
        'UNKNOWN_DESTINATION',
        `Cannot write to "${String(destination)}". Use "out" or "err".`,
      );
    }
  }

  flush(): void {
    this.#streams?.out.flush();
  }
}
