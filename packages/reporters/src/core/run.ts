import { inspect } from 'node:util';
import {
  AbortEvent,
  messageOf,
  type ReadonlyHistory,
  SetPlanEvent,
  TestEndEvent,
  type TestEvent,
  TestMetadataEvent,
} from '@testwire/events';
import {
  type Outputs,
  openOutputs,
  registerBuiltInFormatters,
  type Streamer,
} from '@testwire/formatter';
import { TestState } from '@testwire/test-state';
import { Group } from './group.js';
import { flakyTests, postGroup } from './post-group.js';

export interface RunOptions {
  formats: string[];
  streamer?: Streamer | undefined;
  shard?: { index: number; count: number } | undefined;
}

/** One run of files, on its way to the formatters. */
export class Run {
  isEnded = false;
  protected isPosting = false;
  /** Taken now, since a test in this process may change it. */
  readonly #directory = process.cwd();
  readonly #outputs: Outputs;
  readonly #state: TestState;
  readonly #openFiles = new Set<Group>();
  #abortReason: string | undefined;
  /** Only the first is kept. */
  readonly #formatterErrors: unknown[] = [];

  /** Throws for a format that cannot be loaded or written. */
  constructor({ formats, streamer, shard }: RunOptions) {
    registerBuiltInFormatters(import.meta.url);
    this.#outputs = openOutputs(formats, { streamer });
    this.#state = TestState.create({ replay: true, formatters: this.#outputs.formatters });
    this.postEvent(new TestMetadataEvent({ metadata: { files: true, ...(shard && { shard }) } }));
  }

  get history(): ReadonlyHistory {
    return this.#state.history;
  }

  /** A formatter's error is kept for the end: thrown at a runner, it would be blamed on a test. */
  postEvent(event: TestEvent): void {
    if (this.isEnded) return;
    this.isPosting = true;
    try {
      this.#state.postEvent(event);
    } catch (error) {
      if (this.#formatterErrors.length === 0) this.#formatterErrors.push(error);
    }
    this.isPosting = false;
  }

  /** A file to fill in and then close. If the run ends first, the file fails with what it has. */
  openFile(path: string): Group {
    const file = Group.forFile(path, this.#directory);
    this.#openFiles.add(file);
    return file;
  }

  closeFile(file: Group): void {
    if (!this.#openFiles.delete(file)) return;
    const warnings = flakyTests(file).map((name) => `"${name}" passed only on a retry`);
    if (warnings.length > 0) Object.assign(file.diagnostics, { flaky: true, warnings });
    postGroup(this, file);
  }

  /** Fails the run for something that belongs to no file. */
  fail(problem: string): void {
    if (!this.isEnded) this.#state.history.bumpFail(problem);
  }

  /** Follows the runner's verdict. `problem` is shown only if nothing else explains it. */
  ensureFailure(problem: string): void {
    if (this.history.canSucceed && this.#abortReason === undefined) this.fail(problem);
  }

  /** Makes the run end with a bail-out. Nothing may follow one, so it is posted by `end`. */
  abort(reason: string): void {
    this.#abortReason ??= reason;
  }

  /** Ends the stream and writes the files. If the report is faulty, the process will exit 1. */
  end(): void {
    if (this.isEnded) return;
    for (const file of this.#openFiles) {
      file.problems.push('the run ended before this file did');
      this.closeFile(file);
    }
    const { resultCount: count, canSucceed } = this.history;
    this.postEvent(
      this.#abortReason === undefined
        ? new SetPlanEvent({ count, skip: count === 0 && canSucceed && 'no tests were found' })
        : new AbortEvent({ reason: this.#abortReason }),
    );
    this.postEvent(new TestEndEvent());
    this.isEnded = true;

    for (const error of this.#formatterErrors) complain(`a formatter threw ${inspect(error)}`);
    try {
      this.#outputs.commit();
    } catch (error) {
      complain(messageOf(error));
    }
  }
}

function complain(message: string): void {
  process.stderr.write(`testwire: ${message}\n`);
  process.exitCode ||= 1;
}
