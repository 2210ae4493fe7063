import { TestwireError } from '@testwire/events';
import { ByteDecoder, type Shard } from '@testwire/harness-fact';
import type { TestStateOptions } from '@testwire/test-state';
import type { Command, LaunchOptions } from './launch/command-for.js';
import { specifierOf } from './launch/node-command.js';
import { splitWords } from './launch/split-words.js';
import type { DecodingOptions } from './read/detecting-parser.js';
import type { SlowOptions } from './run/slow-watch.js';

export interface HarnessOptions extends LaunchOptions, DecodingOptions, SlowOptions {
  /** What `find` searches when it is given no paths. The whole project by default. */
  defaultPaths?: readonly string[] | undefined;
  /** What `find` leaves out of folders and globs, in the syntax of `.gitignore`. */
  exclude?: readonly string[] | undefined;
  /** The part that `find` returns, and that `run` announces. */
  shard?: Shard | undefined;
  /**
   * Makes `find` keep only the files that did not pass when they last ran with `remember`, or have
   * never run. With no run on record it keeps all, and warns.
   */
  onlyFailed?: boolean | undefined;
  /** Chooses how a file is run. `usual` is the command that it would have had. */
  commandFor?: ((file: string, usual: Command) => Command) | undefined;
  /** Added to the programs' environment. `undefined` removes a variable. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Reads stderr as part of stdout. */
  merge?: boolean | undefined;
  /**
   * For a reader who is watching: when a file runs alone, each of its tests is posted as soon as
   * the program pauses, without waiting for the lines that may explain it. Off by default.
   */
  live?: boolean | undefined;
  /** For a debugger: the programs write to our own stderr, where Node tells how to attach one. */
  debug?: boolean | undefined;
  /** The words of a command that runs a file again, which a report shows with its failures. */
  rerunFor?: ((file: string) => string[]) | undefined;
  /** How many files run at once. The number of cores by default. */
  jobs?: number | undefined;
  /**
   * With `module`, a Node process runs one file after another: the project's modules are loaded
   * anew for each, and `node_modules` stay loaded. `process`, the default, starts one for each file.
   */
  isolation?: 'process' | 'module' | undefined;
  /** For each attempt at a file. Ten minutes by default, and `Infinity` for no limit. */
  timeoutMs?: number | undefined;
  /** How many more times a failing file is run. 0 by default. */
  retries?: number | undefined;
  /** Stops the run at the first file that fails. */
  bail?: boolean | undefined;
  /**
   * Keeps each file's verdict and time in a cache, and with several jobs starts the slowest first.
   * Off by default.
   */
  remember?: boolean | undefined;
  /** Starts the files in the order given, also with `remember` and several jobs. */
  keepOrder?: boolean | undefined;
  /** Is told of trouble with that cache. `process.emitWarning` by default. */
  onWarning?: ((message: string) => void) | undefined;
}

export interface Progress {
  total: number;
  done: number;
  /** Of the files that are done. */
  failed: number;
  /** In the order they started. */
  running: string[];
}

/** The handlers to post to, as for `TestState.create`, and how to follow and stop the run. */
export interface RunOptions extends Omit<TestStateOptions, 'replay'> {
  /** Stops the programs and fails the run, which still ends in order. A string reason is shown. */
  signal?: AbortSignal | undefined;
  /** Called when a file starts and when it has been posted. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

export function checkOptions(options: HarnessOptions): void {
  const { jobs, retries, shard, exec, encoding, imports = [], directory = '.' } = options;
  checkWhole('jobs', jobs, 1);
  checkWhole('retries', retries, 0);
  for (const name of ['timeoutMs', 'slowMs'] as const) {
    const ms = options[name];
    if (ms !== undefined && !(ms > 0)) throw invalid(name, 'above 0', ms);
  }
  const { isolation = 'process' } = options;
  if (isolation !== 'process' && isolation !== 'module')
    throw invalid('isolation', '"process" or "module"', isolation);
  for (const name of imports) specifierOf(name, directory);
  if (shard) {
    checkWhole('shard.index', shard.index ?? null, 1);
    checkWhole('shard.count', shard.count ?? null, shard.index);
  }
  if (exec !== undefined) splitWords(exec);
  if (encoding !== undefined) new ByteDecoder(encoding);
}

function checkWhole(name: string, value: unknown, least: number): void {
  if (value === undefined || (Number.isInteger(value) && Number(value) >= least)) return;
  throw invalid(name, `a whole number, ${least} or more`, value);
}

function invalid(name: string, rule: string, value: unknown): TestwireError {
  return new TestwireError('INVALID_OPTION', `${name} must be ${rule}, not ${String(value)}.`);
}
