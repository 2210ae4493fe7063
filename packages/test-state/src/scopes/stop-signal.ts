import { type TestEvent, TestwireError } from '@testwire/events';
import { getBuiltinModule } from '../process/originals.js';

const CODE = 'SCOPE_STOPPED';

/** Thrown at the poster to leave the function of a subtest or an `intercept` that has been ended. */
export function stopSignal(event: TestEvent): Error {
  return new TestwireError(
    CODE,
    `"${event.summary}" has ended its subtest or intercept. This error only leaves the function; let it pass.`,
  );
}

/** Whether `thrown` only says that a terminating event has ended the scope. It is no failure. */
export function isStopSignal(thrown: unknown): boolean {
  const isError = getBuiltinModule('node:util').types.isNativeError(thrown);
  return isError && (thrown as TestwireError).code === CODE;
}
