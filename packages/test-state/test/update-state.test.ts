import { TestEvent, TestState } from '@testwire/test-state';

test('updateState runs once for an event of a subtest that waits, and counts', async () => {
  const updateState = jest.fn((run) => run.bump(false));
  const event = Object.assign(new (class extends TestEvent {})(), { eventType: 'x', updateState });
  const state = TestState.create({ formatters: [] });
  const first = state.subtest('first', { todo: true }, async () => {});
  state.subtest('waits', () => state.postEvent(event));
  await first;
  expect(updateState).toHaveBeenCalledTimes(1);
  expect(state.history.lastResult).toMatchObject({ name: 'waits', pass: false });
});
