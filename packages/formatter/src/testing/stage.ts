import type { Coordinator, Handler } from '@testwire/event-handler';
import {
  ResultEvent,
  type ResultOptions,
  SetPlanEvent,
  SubtestEndEvent,
  SubtestStartEvent,
  TestEndEvent,
  type TestEvent,
  TestStartEvent,
  type Trace,
} from '@testwire/events';
import { closeSubtest, History } from '@testwire/history';

/** Of every subtest and file. */
export const DURATION_MS = 5;

/** One level of a scenario. It delivers what a `TestState`, which needs this package, would. */
export class Stage implements Coordinator {
  readonly history: History;
  readonly #handler: Handler;
  readonly #file: string;

  constructor(handler: Handler, file: string, history: History = new History()) {
    this.history = history;
    this.#handler = handler;
    this.#file = file;
  }

  postEvent(event: TestEvent): void {
    if (!this.history.testStart && event.eventType !== 'testStart')
      this.postEvent(new TestStartEvent({ trace: event.trace }));
    event.nested = this.history.subtestDepth;
    this.history.acceptEvent(event, this);
    this.#handler.acceptEvent(event, this);
  }

  /** Posts as a tool does, which takes a trace only for a failure or a handler that asks. */
  post(event: TestEvent, needsTrace: boolean = event.causesFail): void {
    if (needsTrace || this.#handler.wantsTrace) event.trace = this.#place();
    this.postEvent(event);
  }

  result(options: ResultOptions): void {
    this.post(new ResultEvent(options), !options.pass);
  }

  test(name: string, body: (stage: Stage) => void, todo?: string): void {
    this.subtest(new SubtestStartEvent({ name, todo }), body);
  }

  /** `report` gives the subtest's result, as a harness does for a file. */
  subtest(
    start: SubtestStartEvent,
    body: (stage: Stage) => void,
    report?: (history: History) => ResultEvent,
    file: string = this.#file,
  ): void {
    start.depth = this.history.subtestDepth + 1;
    this.post(start);
    const history = this.history.subtestHandler(start);
    const handler = this.#handler.subtestHandler
      ? this.#handler.subtestHandler(start)
      : this.#handler;
    new Stage(handler, file, history).run(body);

    const end = new SubtestEndEvent({ result: report?.(history) });
    const closing = closeSubtest(start, end, history);
    const { result } = end;
    if (result) {
      result.durationMs = DURATION_MS;
      result.trace = start.trace ?? (result.pass ? undefined : history.firstFailure?.trace);
    }
    this.postEvent(end);
    if (closing) this.postEvent(closing);
  }

  run(body: (stage: Stage) => void): void {
    body(this);
    const { plan, abort, resultCount: count, subtest } = this.history;
    if (!plan && !abort) this.postEvent(new SetPlanEvent({ count, trace: subtest?.trace }));
    this.postEvent(new TestEndEvent());
  }

  #place(): Trace {
    return { file: this.#file, line: 10 + this.history.eventCount, column: 3 };
  }
}
