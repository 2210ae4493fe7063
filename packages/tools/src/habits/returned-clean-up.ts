import { LogEvent } from '@testwire/events';
import type { Scope } from '@testwire/test-state';
import { despiteHandlers } from '../despite-handlers.js';
import type { Hook } from '../runner/suite.js';
import { sourceOf } from '../value-kinds.js';
import { returnsAssignment } from './syntax.js';

const warned = new WeakSet<Hook>();

/**
 * Whether `hook` returned its clean-up, as vitest allows. `() => (app = express())` does not, and
 * nor does `() => mock.method(fs, 'rm')`.
 */
export function isCleanUp(returned: unknown, hook: Hook): returned is Hook {
  if (typeof returned !== 'function') return false;
  const { mock, isSinonProxy } = returned as { mock?: unknown; isSinonProxy?: unknown };
  return !mock && !isSinonProxy && !returnsAssignment(sourceOf(hook));
}

/** Says once that a clean-up is not called. One that is not written in the hook may be returned by chance. */
export function warnOfIgnoredCleanUp(scope: Scope, cleanUp: Hook, hook: Hook): void {
  if (warned.has(hook) || !sourceOf(hook).includes(sourceOf(cleanUp))) return;
  warned.add(hook);
  const message =
    'The function that a beforeEach hook returns is called only for tests inside describe. Pass it to teardown instead.';
  despiteHandlers(() => scope.postEvent(new LogEvent({ level: 'warning', message })));
}
