import { EventCoordinator } from '@testwire/coordinator';
import type { Handler } from '@testwire/event-handler';
import { type TestEvent, TestwireError } from '@testwire/events';
import { History } from '@testwire/history';
import { isMarker } from '../subtest-result.js';
import type { BaseScope } from './base-scope.js';
import { runBody, type Thrown } from './run-body.js';
import { TopScope } from './top-scope.js';

/** The events inside a subtest come with its result, from the history that stored them. */
const INSIDE_SUBTESTS: Handler = { acceptEvent: () => {} };

/** Runs `fn` in a level of its own beside `parent`, and returns what it posted. */
export function runIntercept(
  parent: BaseScope,
  fn: () => unknown,
): TestEvent[] | Promise<TestEvent[]> {
  const events: TestEvent[] = [];
  const collector: Handler = {
    wantsTrace: true,
    acceptEvent: (event) => isMarker(event) || events.push(event),
    subtestHandler: () => INSIDE_SUBTESTS,
  };
  const history = new History({ storeEvents: true });
  const ec = new EventCoordinator({ history, formatters: [], lateHandlers: [collector] });
  const { delivery } = parent;
  // The state may come from an older copy.
  delivery.applyTerminateAndGlobal ??= delivery.honour;
  const scope = new TopScope('intercept', ec, delivery, parent);

  const finish = (thrown: Thrown): TestEvent[] => {
    scope.finish();
    if (thrown) throw thrown.error;
    return events;
  };
  return runBody(scope, fn, (thrown, isAsync) => {
    const settled = thrown || !scope.isOpen ? undefined : scope.settle();
    if (!settled) return finish(thrown);
    return isAsync ? settled.then(() => finish(undefined)) : finish({ error: stillRunning() });
  }) as TestEvent[] | Promise<TestEvent[]>;
}

function stillRunning(): Error {
  return new TestwireError(
    'INTERCEPT_NOT_AWAITED',
    'The function given to intercept returned while its tests or tools were still running. Make it async, and await intercept.',
  );
}
