import type { Coordinator, Handler, Handlers } from '@testwire/event-handler';
import {
  type AbortEvent,
  type CommentEvent,
  type LogBound,
  type LogEvent,
  type OutputEvent,
  type ReadonlyHistory,
  ResultEvent,
  type SetPlanEvent,
  type SubtestStartEvent,
  type TestEndEvent,
  type TestEvent,
  TestwireError,
} from '@testwire/events';
import { Formatter, type FormatterOptions } from '@testwire/formatter/base';
import { escapeText } from './tap-text.js';
import { TapWriter } from './tap-writer.js';

export interface TapFormatterOptions extends FormatterOptions {
  /** The version in the header. 13 by default, since `prove` before 3.48 rejects 14. */
  version?: 13 | 14 | undefined;
  /** On by default. */
  useNumbers?: boolean | undefined;
  /** The least important log level to write. All by default; `highest` for none. */
  minLevel?: LogBound | undefined;
}

/** Presents one level of a run as TAP. */
export class TapFormatter extends Formatter implements Handlers {
  readonly #version: 13 | 14;
  readonly #useNumbers: boolean;
  readonly #minLevel: LogBound;
  readonly #tap: TapWriter;
  #resultsSeen: number | undefined;
  #failuresSeen = 0;

  constructor(options: TapFormatterOptions = {}) {
    super(options);
    this.#version = options.version ?? 13;
    this.#useNumbers = options.useNumbers ?? true;
    this.#minLevel = options.minLevel ?? 'lowest';
    this.#tap = new TapWriter(this, this.#useNumbers);
    if (this.#version !== 13 && this.#version !== 14) {
      throw new TestwireError(
        'INVALID_OPTION',
        `The TAP version is 13 or 14, not ${this.#version}.`,
      );
    }
  }

  override subtestHandler(start: SubtestStartEvent): Handler {
    const formatter = super.subtestHandler(start) as TapFormatter;
    formatter.#tap.indent = `${this.#tap.indent}    `;
    formatter.#tap.todo = start.todo ?? this.#tap.todo;
    formatter.#tap.isSilent = this.#tap.isSilent;
    return formatter;
  }

  override acceptEvent(event: TestEvent, ec: Coordinator): void {
    super.acceptEvent(event, ec);
    this.#resultsSeen = ec.history.resultCount;
    this.#failuresSeen = ec.history.failCount;
  }

  handleTestStart(): void {
    if (this.#isTop()) this.#tap.line(`TAP version ${this.#version}`);
  }

  handleSubtestStart({ name }: SubtestStartEvent): void {
    const text = escapeText(name).trim();
    this.#tap.line(text ? `# Subtest: ${text}` : '# Subtest');
  }

  handleSetPlan({ count }: SetPlanEvent): void {
    // tap-parser ignores all that follows a plan of 0 or a trailing plan, so those wait for the end.
    if (count > 0 && this.#tap.points === 0 && this.#tap.todo === undefined) this.#tap.plan(count);
  }

  handleResult(result: ResultEvent, ec: Coordinator): void {
    if (!this.#writeOwnTap(result, ec)) this.#tap.point(result, ec.history.counter);
  }

  handleComment(comment: CommentEvent, ec: Coordinator): void {
    if (!this.#writeOwnTap(comment, ec)) this.#tap.comment(comment.message);
  }

  handleLog(log: LogEvent, ec: Coordinator): void {
    if (!log.betweenLevels(this.#minLevel, 'highest') || this.#writeOwnTap(log, ec)) return;
    this.#tap.comment(
      log.message,
      log.isDiagnostic && this.#tap.todo === undefined ? 'err' : 'out',
    );
  }

  handleOutput({ stream, text }: OutputEvent): void {
    this.#tap.comment(text, stream === 'stderr' ? 'err' : 'out');
  }

  /** Written only at the top level, which an abort reaches by climbing. */
  handleAbort({ reason }: AbortEvent): void {
    if (this.#isTop()) this.#tap.line(`Bail out! ${escapeText(reason)}`.trimEnd());
    this.#tap.isSilent = true;
  }

  handleTestEnd(_end: TestEndEvent, { history }: Coordinator): void {
    const { plan, resultCount } = history;
    const missesPlan = plan ? plan.count !== resultCount : this.#tap.points > 0;
    if (this.#isTop()) this.#writeProblems(history, missesPlan);

    // A missed plan fails the whole run in tap-parser, even inside a todo.
    const { points, todo } = this.#tap;
    if (!missesPlan || todo !== undefined) this.#tap.plan(points, points ? undefined : plan?.skip);
    else if (plan) this.#tap.plan(plan.count, plan.skip);
  }

  override handleEvent(event: TestEvent, ec: Coordinator): void {
    const { resultCount, failCount } = ec.history;
    const due = this.#tap.points + resultCount - (this.#resultsSeen ?? resultCount);
    const wrote = this.#writeOwnTap(event, ec);
    if (!wrote && event.isDiagnostic && !event.hide) this.#tap.comment(event.summary);
    // The tests that the event counted, and has no TAP for.
    while (this.#tap.points < due) {
      const pass = failCount === this.#failuresSeen;
      this.#tap.point(new ResultEvent({ name: event.summary, pass, trace: event.trace }), 0);
    }
  }

  #isTop(): boolean {
    return this.#tap.indent === '';
  }

  /** A subtest's result tells of its problems; the top level has none to do that. */
  #writeProblems(history: ReadonlyHistory, missesPlan: boolean): void {
    const problems = [...history.problems];
    if (!history.testWasSuccessful && !missesPlan && !this.#tap.wroteFailure) {
      // The failure is no test, such as a handler's error, and must still fail the stream.
      const { message: name = 'the run failed', event } = problems.shift() ?? {};
      this.#tap.point(new ResultEvent({ name, trace: event?.trace }), 0);
    }
    for (const { message } of problems) this.#tap.comment(message);
  }

  /** Returns whether the event had TAP of its own. */
  #writeOwnTap(event: TestEvent, { history: { counter } }: Coordinator): boolean {
    const own = event.toTap(this.#useNumbers ? counter : undefined);
    if (own.length > 0) this.#tap.custom(own, counter);
    return own.length > 0;
  }
}
