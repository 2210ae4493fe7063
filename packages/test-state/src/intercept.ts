import { type TestEvent, TestwireError } from '@testwire/events';
import type { BaseScope } from './scopes/base-scope.js';
import { runIntercept } from './scopes/run-intercept.js';
import { TestState } from './test-state.js';

/**
 * Returns the events that `fn` posts to the default state, each with its trace. Nothing is
 * printed, and the verdict is left alone. A subtest is its result, with `subevents`.
 */
export function intercept(fn: () => never): TestEvent[];
export function intercept(fn: () => PromiseLike<unknown>): Promise<TestEvent[]>;
export function intercept(fn: () => unknown): TestEvent[];
export function intercept(fn: () => unknown): TestEvent[] | Promise<TestEvent[]> {
  if (typeof fn !== 'function') {
    throw new TestwireError('INVALID_ARGUMENT', `intercept takes a function, not ${typeof fn}.`);
  }
  return runIntercept(TestState.default().scope as BaseScope, fn);
}
