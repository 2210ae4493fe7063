import {
  AbortEvent,
  describeRun,
  type Problem,
  type RunDescription,
  SetPlanEvent,
  TestEndEvent,
  type TestEvent,
} from '@testwire/events';
import type { History } from '@testwire/history';
import type { TestState } from './test-state.js';

/**
 * Writes a run of files to a replaying state: `start`, each file as a subtest that a `fileResult`
 * closes, and `end`. A handler's error waits, so that the other handlers get a whole stream.
 */
export class RunWriter {
  readonly #state: Pick<TestState, 'postEvent' | 'history'>;
  readonly #aborts: AbortEvent[] = [];
  readonly #handlerErrors: unknown[] = [];

  constructor(state: Pick<TestState, 'postEvent' | 'history'>) {
    this.#state = state;
  }

  /** Of the innermost open level, which between files is the run's. */
  get history(): History {
    return this.#state.history;
  }

  /** Whether the run has failed, or will end with a bail-out. Ask between files. */
  get hasFailed(): boolean {
    return this.#aborts.length > 0 || !this.history.canSucceed;
  }

  start(run: Pick<RunDescription, 'shard' | 'fileList' | 'startedAt'> = {}): void {
    this.postEvent(describeRun({ files: true, ...run }));
  }

  postEvent(event: TestEvent): void {
    try {
      this.#state.postEvent(event);
    } catch (error) {
      if (this.#handlerErrors.length === 0) this.#handlerErrors.push(error);
    }
  }

  /** Fails the run for something that belongs to no file. */
  fail({ kind, message }: Problem): void {
    this.history.bumpFail(message, kind);
  }

  /** Makes the run end with a bail-out. Nothing may follow one, so it waits for `end`. */
  abort(reason: string): void {
    this.#aborts.push(new AbortEvent({ reason }));
  }

  /** Completes the stream, and then throws the first error of a handler. */
  end(run: Omit<RunDescription, 'files' | 'shard'> = {}, skipIfEmpty?: string): void {
    if (Object.values(run).some((value) => value !== undefined)) this.postEvent(describeRun(run));
    for (const abort of this.#aborts) this.postEvent(abort);
    const count = this.history.resultCount;
    this.postEvent(
      new SetPlanEvent({ count, skip: count === 0 && !this.hasFailed && skipIfEmpty }),
    );
    this.postEvent(new TestEndEvent());
    this.throwHandlerError();
  }

  /** Throws the first error of a handler, if there has been one. */
  throwHandlerError(): void {
    if (this.#handlerErrors.length > 0) throw this.#handlerErrors[0];
  }
}
