import type { Handler } from '@testwire/event-handler';
import { TestwireError } from '@testwire/events';
import type { Streamer } from '../base/index.js';
import { loadFormatter, PrintStreamer, realProcess, withoutStubs } from '../base/index.js';
import { OutputSet } from './output-set.js';

export interface OutputsOptions {
  /** Given to every formatter, such as `{ verbose: true }`. */
  formatterOptions?: Record<string, unknown> | undefined;
  /** For the specs without a file. A `PrintStreamer` by default. */
  streamer?: Streamer | undefined;
  /** Where files and formatter modules are resolved from. The working directory by default. */
  directory?: string | undefined;
  /** Files that the run reads, and that no report may replace. `-` is standard input. */
  inputs?: readonly string[] | undefined;
}

export interface Outputs {
  /** One for each spec, in order. */
  readonly formatters: Handler[];
  /** Puts the files in place, once the run has ended. If one fails, the others are still written. */
  commit(): void;
  /** Drops the files, and leaves earlier ones as they were. After `commit` it does nothing. */
  discard(): void;
}

/**
 * A formatter for each `NAME` or `NAME=FILE`, where `NAME` is what `loadFormatter` takes. Throws
 * at once for a file that cannot be written. A file, and its folder, appear only at `commit`.
 */
export function openOutputs(specs: readonly string[], options: OutputsOptions = {}): Outputs {
  const { streamer = new PrintStreamer(), directory = realProcess.cwd(), inputs = [] } = options;
  const outputs = new OutputSet(streamer, directory, inputs);
  try {
    const formatters = specs.map(parseSpec).map(({ name, file }) => {
      const Class = loadFormatter(name, directory);
      return new Class({
        ...options.formatterOptions,
        streamer: withoutStubs(() => outputs.open(file)),
      });
    });
    return { formatters, commit: () => outputs.commit(), discard: () => outputs.discard() };
  } catch (error) {
    outputs.discard();
    throw error;
  }
}

function parseSpec(spec: string): { name: string; file: string } {
  const [, name, file = '-'] = /^([^=]+)(?:=(.+))?$/s.exec(spec) ?? [];
  if (name !== undefined) return { name, file };
  throw new TestwireError(
    'INVALID_FORMAT',
    `A format is NAME or NAME=FILE, such as junit=report.xml, not "${spec}".`,
  );
}
