import { isStopSignal } from '@testwire/test-state';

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
  process.nextTick(() => {
    throw error;
  });
}
