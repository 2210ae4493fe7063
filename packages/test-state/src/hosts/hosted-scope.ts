import { EventCoordinator } from '@testwire/coordinator';
import type { Handler } from '@testwire/event-handler';
import { isEventOf, ResultEvent, TestEndEvent, type TestEvent } from '@testwire/events';
import { History } from '@testwire/history';
import type { BaseScope } from '../scopes/base-scope.js';
import { TopScope } from '../scopes/top-scope.js';
import { errorsFor, hostError } from './errors-for.js';
import type { HostReport } from './host.js';

/** The real ones, whatever fake timers the host has installed. */
const { setTimeout, clearTimeout } = process.getBuiltinModule('node:timers');
/** Node fires a longer timer at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/**
 * The level for one test of a host. Like an intercept, it has a count and a plan of its own, prints
 * nothing and is all that a terminating event can end. Its failures go to the host.
 */
export class HostedScope extends TopScope {
  readonly isHosted = true;
  readonly reporter: Handler = {
    acceptEvent: (event) => this.#accept(event),
    // A failure in a subtest comes with the result of that, since a todo may excuse it.
    subtestHandler: () => ({ acceptEvent: (event) => this.#note(event) }),
  };
  readonly #run: BaseScope;
  readonly #report: HostReport;
  #failCount = 0;
  #problemCount = 0;

  constructor(run: BaseScope, report: HostReport) {
    const history = new History({ storeEvents: true });
    super('intercept', new EventCoordinator({ history, formatters: [] }), run.delivery, run);
    this.#run = run;
    this.#report = report;
    this.onStop = () => this.#refuseToTerminate(this.terminatedBy as TestEvent);
  }

  /** Waits for async tools, subtests and teardown hooks, and then checks the plan. */
  end(timeoutMs: number): Promise<void> | undefined {
    const settled = this.isOpen ? this.settle() : undefined;
    if (!settled) return void this.#close();
    let timer: NodeJS.Timeout | undefined;
    const timedOut = new Promise<void>((resolve) => {
      if (!(timeoutMs > 0 && timeoutMs <= LONGEST_TIMEOUT)) return;
      timer = setTimeout(() => {
        const message = `An async tool, a subtest or a teardown hook was still running ${timeoutMs} ms after the test.`;
        this.#report.fail(hostError(message));
        resolve();
      }, timeoutMs);
    });
    return Promise.race([settled, timedOut]).then(() => {
      clearTimeout(timer);
      this.#close();
    });
  }

  /** It stays open, so that a failure which comes late still reaches the host. */
  #close(): void {
    if (!this.isOpen) return;
    this.cutShort('its test ended');
    const { plan, testEnd } = this.ec.history;
    if (plan && !testEnd) this.postEvent(new TestEndEvent());
  }

  #accept(event: TestEvent): void {
    this.#note(event);
    if (event.terminate !== undefined) return;
    const { failCount, problems, plan } = this.ec.history;
    const fresh = problems.slice(this.#problemCount);
    const hasFailed = failCount > this.#failCount;
    this.#failCount = failCount;
    this.#problemCount = problems.length;
    if (event.incrementsCount) this.#run.ec.history.bump(!hasFailed);
    else if (hasFailed) this.#run.ec.history.bumpFail(event.summary);

    const failures =
      event.causesFail || (hasFailed && fresh.length === 0)
        ? [event]
        : fresh.map(
            ({ message: name }) => new ResultEvent({ name, trace: event.trace ?? plan?.trace }),
          );
    for (const error of failures.flatMap((failure) => errorsFor(failure))) this.#report.fail(error);
  }

  #note(event: TestEvent): void {
    if (event.hide || event.causesFail) return;
    if (!isEventOf(event, 'comment') && !event.isDiagnostic) return;
    if (this.#report.note) this.#report.note(event.summary);
    else console.log(event.summary);
  }

  #refuseToTerminate(event: TestEvent): never {
    const advice = event.setsPlan
      ? 'skipAll cannot skip the tests of another runner. Use the skip of that runner.'
      : 'Testwire cannot end the run of another runner, so only this test fails.';
    const error = hostError(`${event.summary}\n${advice}`, event.trace);
    this.#report.fail(error);
    throw error;
  }
}
