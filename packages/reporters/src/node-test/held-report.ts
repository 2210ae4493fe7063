import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { PrintStreamer, type Streamer } from '@testwire/formatter';
import { withoutStubs } from '@testwire/formatter/base';
import { hasNodeOption, nodeOptions } from './node-options.js';

const THIS_REPORTER = /reporters[\\/](?:dist[\\/])?node-test(?:\.[cm]js)?$/;

/** What the formatter has written and Node has not been given yet. */
export class HeldReport implements Streamer {
  readonly #standard = new PrintStreamer();
  readonly #directory = process.cwd();
  /** Unknown if a program, and not Node's command line, set the reporter up. */
  readonly #destination = destinationOfReporter();
  readonly isFromCommandLine: boolean = this.#destination !== undefined;
  /** Node 20 obeys `--test-force-exit` before it has written what a reporter yielded. */
  readonly waitsForExit: boolean =
    this.isFromCommandLine &&
    process.versions.node.startsWith('20.') &&
    hasNodeOption('--test-force-exit');
  #text = '';

  get terminal(): Streamer['terminal'] {
    return this.#destination === 'stdout' ? this.#standard.terminal : undefined;
  }

  write(destination: 'out' | 'err', text: string): void {
    if (destination === 'err') this.#standard.write('err', text);
    else this.#text += text;
  }

  /** The text to yield now, if there is any. */
  take(): string[] {
    const text = this.#text;
    if (this.waitsForExit || text === '') return [];
    this.#text = '';
    return [text];
  }

  /** Once the process is exiting, Node reads no more, so the rest goes there directly. */
  writeAtExit(): void {
    const destination = this.#destination;
    if (destination === 'stdout') this.#standard.write('out', this.#text);
    else if (destination === 'stderr') this.#standard.write('err', this.#text);
    else if (destination)
      withoutStubs(() => appendFileSync(resolve(this.#directory, destination), this.#text));
  }
}

/** Node pairs reporters and destinations in order. */
function destinationOfReporter(): string | undefined {
  const index = nodeOptions('--test-reporter').findIndex((name) => THIS_REPORTER.test(name));
  return index < 0 ? undefined : (nodeOptions('--test-reporter-destination')[index] ?? 'stdout');
}
