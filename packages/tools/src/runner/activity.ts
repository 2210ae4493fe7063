import { shared } from '@testwire/events';
import type { Scope } from '@testwire/test-state';

/** A `teardown`, `afterEach` or `afterAll` hook. */
export interface CleanUp {
  readonly hook: () => unknown;
  /** As in `a teardown hook`. */
  readonly name: string;
}

/** What the runner is doing, for the code that decides when the process is over. */
export interface Activity {
  /** The tests and steps under way, in the order they started. */
  readonly running: {
    /** Only a test has one. */
    readonly scope?: Scope;
    giveUp(reason: string): void;
    /** Missing from the tests of an older copy. */
    takeCleanUp?(): CleanUp | undefined;
  }[];
  /** Whether code was given up on that may keep the process alive. */
  hasAbandonedCode: boolean;
}

export const activity: Activity = shared('activity.v1', () => ({
  running: [],
  hasAbandonedCode: false,
}));

/** Calls `listener` once code has been given up on. Older copies only set the flag, so it is watched. */
export function onAbandonedCode(listener: () => void): void {
  if (activity.hasAbandonedCode) listener();
  else {
    Object.defineProperty(activity, 'hasAbandonedCode', {
      get: () => false,
      set(value: boolean) {
        Object.defineProperty(activity, 'hasAbandonedCode', { value, writable: true });
        listener();
      },
    });
  }
}

/** Takes a test off the list. Nearly always it is the last, and `pop` is much cheaper than `splice`. */
export function markFinished(test: Activity['running'][number]): void {
  const { running } = activity;
  if (running.at(-1) === test) running.pop();
  else running.splice(running.indexOf(test), 1);
}
