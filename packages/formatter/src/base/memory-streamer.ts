import type { Destination, Streamer } from './streamer.js';

/** Collects what a formatter writes. */
export class MemoryStreamer implements Streamer {
  #hunks: [destination: Destination, text: string][] = [];

  write(destination: Destination, text: string): void {
    this.#hunks.push([canonical(destination), text]);
  }

  /** All that was written to `destination`, or with none, to both in order. */
  text(destination?: Destination): string {
    return this.#hunks
      .filter(([written]) => destination === undefined || written === canonical(destination))
      .map(([, text]) => text)
      .join('');
  }

  clear(): void {
    this.#hunks = [];
  }
}

function canonical(destination: Destination): Destination {
  return destination === 'output' ? 'out' : destination;
}
