import { SetPlanEvent, SubtestEndEvent, SubtestStartEvent, TestEndEvent } from '@testwire/events';
import { TestState } from '@testwire/test-state';

test('a subtest that its producer never reported is no test, and fails its parent', () => {
  const state = TestState.create({ replay: true, formatters: [] });
  state.postEvent(new SetPlanEvent({ count: 0 }));
  state.postEvent(new SubtestStartEvent({ name: 'cart' }));
  state.postEvent(new SubtestEndEvent({ unreported: true }));
  state.postEvent(new TestEndEvent());

  expect(state.history.resultCount).toBe(0);
  expect(state.history.testWasSuccessful).toBe(false);
  expect(state.history.problems).toEqual([
    { kind: 'unfinished', message: 'the subtest "cart" never ended' },
  ]);
});
