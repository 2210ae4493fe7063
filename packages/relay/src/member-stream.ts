import { isEventOf, ResultEvent, type TestEvent } from '@testwire/events';
import { programTrace, type Scope, type SubtestScope } from '@testwire/test-state';
import { throwUncaught } from './post-on-behalf.js';

/** Posts one member's stream into the scope that started it. */
export class MemberStream {
  /** Whether a failure has reached the member's top level. */
  hasFailed = false;
  readonly #base: Scope;
  readonly #open: SubtestScope[] = [];

  constructor(base: Scope) {
    this.#base = base;
  }

  get isInSubtest(): boolean {
    return this.#open.length > 0;
  }

  post(event: TestEvent): void {
    const scope = this.#open.at(-1) ?? this.#base;
    if (isEventOf(event, 'subtestStart')) {
      event.depth = undefined;
      this.#open.push(scope.reserveSubtest(event).begin(throwUncaught));
    } else if (isEventOf(event, 'subtestEnd')) {
      const subtest = this.#open.pop();
      this.#note(event.result);
      event.subtestStart = undefined;
      subtest?.close(event);
    } else if (mayJumpQueue(event)) {
      scope.top.interject(event);
    } else {
      this.#note(event);
      scope.postEvent(event);
    }
  }

  /** Ends the member's open subtests, and adds a failure that no todo around them can excuse. */
  fail(failure: ResultEvent): void {
    for (const subtest of this.#open.splice(0).reverse()) {
      subtest.postEvent(
        new ResultEvent({
          name: `did not finish: ${failure.name}`,
          trace: programTrace(),
          isTestError: true,
        }),
      );
      subtest.finish();
    }
    this.#base.postEvent(failure);
  }

  #note(event: TestEvent | undefined): void {
    if (this.isInSubtest) return;
    this.hasFailed ||= Boolean(event?.causesFail || event?.terminate);
    // The parent numbers the tests of all its members.
    if (isEventOf(event, 'result')) event.number = undefined;
  }
}

/** A global event with no part in the verdict. A test ahead of it in the stream may wait for it. */
function mayJumpQueue(event: TestEvent): boolean {
  const counts = event.causesFail || event.incrementsCount || event.terminate !== undefined;
  return event.global && !counts;
}
