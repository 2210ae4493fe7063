import { isStopSignal } from '@testwire/test-state';
import { nextTick } from './originals.js';

/** Posts on another's behalf. */
export function postOnBehalf(post: () => void): void {
  try {
    post();
  } catch (error) {
    throwUncaught(error);
  }
}

/** A handler's error has no poster here, so it becomes an uncaught one. */
export function throwUncaught(error: unknown): void {
  if (isStopSignal(error)) return;
  nextTick(() => {
    throw error;
  });
}
