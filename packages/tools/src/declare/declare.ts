import { ResultEvent } from '@testwire/events';
import { captureTrace } from '@testwire/test-state';
import { currentScope } from '../current-scope.js';
import { env } from '../process/originals.js';
import { DeclaredGroup } from '../runner/declared-group.js';
import { DeclaredTest } from '../runner/declared-test.js';
import { narrowedRun } from '../runner/narrowed-run.js';
import { type Hook, Suite } from '../runner/suite.js';
import type { TestOptions } from '../runner/test-options.js';

export type Kind = 'test' | 'describe';

/** Adds a test or a group to the current level. `callee` is the function that the user called. */
export function declare(
  kind: Kind,
  name: string,
  own: TestOptions,
  body: Hook | undefined,
  callee: (...args: never[]) => unknown,
): Promise<void> {
  const scope = currentScope();
  const group = DeclaredGroup.at(scope);
  const options = group?.inherit(own) ?? own;
  // These options can fail the test at a time when no call of the user's is on the stack.
  const needsTrace = scope.wantsTrace || options.only || options.timeout !== undefined;
  const trace = needsTrace ? captureTrace(callee) : undefined;

  let declared: DeclaredGroup | DeclaredTest;
  if (kind === 'describe' && body) {
    declared = new DeclaredGroup(scope, name, options, body, trace ?? captureTrace(callee));
  } else {
    declared = new DeclaredTest(scope, name, options, body, trace, group?.onWaitForTest);
    if (options.only) group?.markOnly();
  }
  Suite.of(scope).add(declared);

  if (options.only && scope.top.kind === 'run') narrowedRun.isNarrowed = true;
  if (options.only && isCi()) {
    const complaint = `"${name}" has "only", which would hide the other tests in CI`;
    scope.top.postEvent(new ResultEvent({ name: complaint, trace }));
  }
  return declared.finished;
}

function isCi(): boolean {
  return !['', '0', 'false'].includes(env.CI?.toLowerCase() ?? '');
}
