import { inspect } from 'node:util';
import { messageOf, type Problem, type Shard, type TestEvent } from '@testwire/events';
import {
  type Outputs,
  openOutputs,
  PrintStreamer,
  registerBuiltInFormatters,
  type Streamer,
} from '@testwire/formatter';
import { RunWriter, TestState } from '@testwire/test-state';
import { Group } from './group.js';
import { inDirectory, workingDirectory } from './in-directory.js';
import { cwd, now } from './originals.js';
import { postFile } from './post-group.js';

export interface ReporterRunOptions {
  formats: string[];
  junitLocations?: boolean | undefined;
  streamer?: Streamer | undefined;
  shard?: Shard | undefined;
}

/** A runner's files, collected and then written to the formats that the user has asked for. */
export class ReporterRun {
  /** Called before the run ends, however it does, to hand over what has been held back. */
  onEnding: (() => void) | undefined;
  protected isPosting = false;
  /** Taken now, since a test in this process may change it. */
  readonly #directory = cwd();
  readonly #outputs: Outputs;
  readonly #startedAt = now();
  readonly #openFiles = new Set<Group>();
  /** Undefined once the run has ended. */
  #writer: RunWriter | undefined;
  #isAborted = false;
  #hasFailed = false;

  /** Throws for a format that cannot be loaded or written. */
  constructor({ formats, streamer, shard, junitLocations }: ReporterRunOptions) {
    registerBuiltInFormatters(import.meta.url);
    this.#outputs = openOutputs(formats, {
      streamer,
      formatterOptions: { locations: junitLocations },
    });
    const { formatters } = this.#outputs;
    this.#writer = new RunWriter(TestState.create({ replay: true, formatters }));
    this.#write((writer) => writer.start({ shard, startedAt: this.#startedAt }));
  }

  /** Whether the run has ended as a failure. */
  get hasFailed(): boolean {
    return this.#hasFailed;
  }

  /** Whether the process is no longer in the directory in which the run began. */
  get hasLeftDirectory(): boolean {
    return workingDirectory() !== this.#directory;
  }

  postEvent(event: TestEvent): void {
    this.#write((writer) => writer.postEvent(event));
  }

  /** A file to fill in and then close. If the run ends first, the file fails with what it has. */
  openFile(path: string): Group {
    const file = Group.forFile(path, this.#directory);
    file.outcome.startedAt = now();
    this.#openFiles.add(file);
    return file;
  }

  closeFile(file: Group): void {
    if (this.#openFiles.delete(file)) this.#write((writer) => postFile(writer, file));
  }

  /** Fails the run for something that belongs to no file. */
  fail(problem: Problem): void {
    this.#writer?.fail(problem);
  }

  /** Follows the runner's verdict. `message` is shown only if nothing else explains it. */
  ensureFailure(message: string): void {
    if (!this.#writer?.hasFailed) this.fail({ kind: 'error', message });
  }

  /** Makes the run end with a bail-out. The first reason is the one that is shown. */
  abort(reason: string): void {
    if (!this.#isAborted) this.#writer?.abort(reason);
    this.#isAborted = true;
  }

  /** Ends the stream and writes the files. If the report is faulty, the process will exit 1. */
  end(): void {
    if (!this.#writer) return;
    this.onEnding?.();
    for (const file of this.#openFiles) {
      file.problems.push({ kind: 'unfinished', message: 'the run ended before this file did' });
      this.closeFile(file);
    }
    const durationMs = now() - this.#startedAt;
    try {
      this.#write((writer) => writer.end({ durationMs }, 'no tests were found'));
    } catch (error) {
      // Thrown at a runner, it would be blamed on a test.
      complain(`a formatter threw ${inspect(error)}`);
    }
    this.#hasFailed = this.#writer.hasFailed;
    this.#writer = undefined;
    try {
      this.#outputs.commit();
    } catch (error) {
      complain(messageOf(error));
    }
  }

  #write(step: (writer: RunWriter) => void): void {
    const writer = this.#writer;
    this.isPosting = true;
    try {
      // Formatters show paths from the working directory.
      if (writer) inDirectory(this.#directory, () => step(writer));
    } finally {
      this.isPosting = false;
    }
  }
}

function complain(message: string): void {
  new PrintStreamer().write('err', `testwire: ${message}\n`);
  process.exitCode ||= 1;
}
