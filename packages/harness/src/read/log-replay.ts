import {
  isEventOf,
  messageOf,
  type ProblemKind,
  type RunDescription,
  runDescriptionOf,
  TestEndEvent,
  type TestEvent,
  TestMetadataEvent,
  TestStartEvent,
} from '@testwire/events';
import { catchUp, type Fact, FileJudge } from '@testwire/harness-fact';
import { History } from '@testwire/history';
import type { RunWriter } from '@testwire/test-state';

/** Posts the files of a stored run as files of this one. */
export class LogReplay {
  /** The input that holds the log. */
  readonly name: string;
  readonly run: RunDescription;
  /** The files that it has run as programs. A runner may have one file in several projects. */
  readonly programs: string[] = [];
  hasEnded = false;
  readonly #writer: RunWriter;
  /** The log's own top level, whose plan and problems this run does not share. */
  readonly #history = new History();
  #file: FileJudge | undefined;

  constructor(writer: RunWriter, name: string, { shard }: RunDescription) {
    this.#writer = writer;
    this.name = name;
    this.run = { shard };
    this.#history.acceptEvent(new TestStartEvent());
  }

  get hasFailed(): boolean {
    return this.#history.failCount > 0;
  }

  accept(fact: Fact): void {
    if (fact.nested > 0) {
      this.#file?.accept(fact);
      return;
    }
    const event = eventIn(fact);
    if (this.#file) this.#endFile(this.#file, event);
    else if (event) this.#acceptEvent(event);
    else if (fact.tally) catchUp(this.#history, fact.tally);
    else if (fact.causesFail) {
      const line = fact.lineNumber ? `output line ${fact.lineNumber}: ` : '';
      this.fail(fact.problemKind ?? 'parse', line + (fact.parseError ?? fact.summary));
    }
    this.hasEnded ||= fact.log?.end === true;
  }

  /** Fails the run for a fault of the log itself. */
  fail(kind: ProblemKind, message: string): void {
    this.#writer.fail({ kind, message: `${this.name}: ${message}` });
  }

  end(): void {
    // The parser has said what is wrong with a log that lacks its end.
    if (this.hasEnded) this.#history.acceptEvent(new TestEndEvent());
    for (const problem of this.#history.problems) {
      if (!problem.event?.causesFail) this.#writer.fail(problem);
    }
  }

  #endFile(file: FileJudge, closing: TestEvent | undefined): void {
    this.#file = undefined;
    if (isEventOf(closing, 'result')) {
      closing.number = undefined;
      if (this.run.shard && closing.fileOutcome)
        closing.fileOutcome = { ...closing.fileOutcome, shard: this.run.shard };
      const { name, ok, exit } = file.endWith(closing);
      this.#history.bump(ok);
      if (this.run.shard && exit !== undefined) this.programs.push(name);
    } else {
      const message = `${this.name} is cut off inside this file`;
      this.#history.bump(file.end({ problems: [{ kind: 'unfinished', message }] }).ok);
    }
  }

  #acceptEvent(event: TestEvent): void {
    if (['testStart', 'testEnd', 'subtestEnd'].includes(event.eventType)) return;
    if (event.setsPlan && this.#history.plan) {
      this.#history.bumpFail(`${this.name} has a second plan`, 'plan');
      return;
    }
    this.#history.acceptEvent(event);
    if (isEventOf(event, 'subtestStart'))
      this.#file = new FileJudge(event, { target: this.#writer });
    // The bail-out of one stored run does not stop the next file.
    else if (isEventOf(event, 'abort')) this.#writer.abort(event.reason);
    else if (isEventOf(event, 'testMetadata')) this.#acceptMetadata(event);
    else if (!event.setsPlan) this.#writer.postEvent(event);
  }

  /** What describes the stored run is kept back, since the merged one has a description of its own. */
  #acceptMetadata(event: TestMetadataEvent): void {
    const told = runDescriptionOf(event);
    this.run.startedAt ??= told.startedAt;
    this.run.durationMs ??= told.durationMs;
    this.run.fileList ??= told.fileList;
    this.run.helpers ??= told.helpers;
    this.run.notes ??= told.notes;
    const { files: _files, shard: _shard, durationMs: _durationMs, ...metadata } = event.metadata;
    if (Object.keys(metadata).length > 0)
      this.#writer.postEvent(new TestMetadataEvent({ metadata }));
  }
}

/** The event of a fact. If that is malformed, the fact becomes a failing one that says so. */
function eventIn(fact: Fact): TestEvent | undefined {
  try {
    return fact.toEvent();
  } catch (error) {
    Object.assign(fact, { parseError: `not a valid event: ${messageOf(error)}`, causesFail: true });
    return undefined;
  }
}
