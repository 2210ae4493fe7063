import { shared, TestwireError } from '@testwire/events';
import { isHosted } from '../hosts/hosting.js';
import type { Scope } from '../scopes/scope.js';
import { ProcessEnd } from './process-end.js';
import type { ProcessEndHooks } from './process-end-hooks.js';

/** Kept beside the scopes and not in them, since an older copy may have made those. */
const owners = shared('process-ends.v1', () => new WeakMap<Scope, ProcessEnd>());

/**
 * Makes the run that `scope` is part of end with the process: after the hooks it gets its plan and
 * `testEnd`, and the exit code follows its verdict. Returns false, and does nothing, if `hooks` is
 * a runner and the run has one already, or if the process is that of another test runner.
 */
export function endWithProcess(scope: Scope, hooks: ProcessEndHooks): boolean {
  if (hooks?.role !== 'source' && hooks?.role !== 'runner') {
    throw new TestwireError(
      'INVALID_ARGUMENT',
      `endWithProcess takes hooks whose role is "source" or "runner", not ${String(hooks?.role)}.`,
    );
  }
  let run = scope;
  while (run.parent) run = run.parent;
  if (isHosted(run.ec)) return false;
  const owner = owners.get(run) ?? new ProcessEnd(run);
  owners.set(run, owner);
  return owner.add(hooks);
}
