import { GREP_VARIABLE, NamePattern } from '@testwire/harness-fact';
import type { Scope } from '@testwire/test-state';
import { isStartedByHarness } from '../process/harness-facts.js';
import { env } from '../process/originals.js';
import { reusedProcess } from '../process/reused-process.js';

const grep = env[GREP_VARIABLE];
const pattern = grep && isStartedByHarness() ? new NamePattern(grep) : undefined;
const patterns = new WeakMap<Scope, NamePattern | undefined>();
let filteredRun: Scope | undefined;

/** A run of only some tests, because of a pattern or an `only`. */
export const narrowedRun: {
  isNarrowed: boolean;
  /** Whether that has left out an `afterAll` hook, and so perhaps the closing of a server. */
  hasLeftOutHook: boolean;
  onLeftOutHook?: () => void;
} = { isNarrowed: pattern !== undefined, hasLeftOutHook: false };

reusedProcess?.afterEachProgram(() => {
  filteredRun = undefined;
  narrowedRun.isNarrowed = pattern !== undefined;
  narrowedRun.hasLeftOutHook = false;
  delete narrowedRun.onLeftOutHook;
});

export function noteLeftOutHook(): void {
  if (!narrowedRun.isNarrowed) return;
  narrowedRun.hasLeftOutHook = true;
  narrowedRun.onLeftOutHook?.();
}

/** Whether the harness's pattern leaves out the test `name` of `scope`. */
export function isFilteredOut(scope: Scope, name: string): boolean {
  const inner = pattern && patternIn(scope)?.inside(name);
  return inner !== undefined && !inner.isMet && !inner.hasAdvanced;
}

/** There is none inside `intercept`, or in a state that a test has made. */
function patternIn(scope: Scope): NamePattern | undefined {
  if (scope.kind === 'run') filteredRun ??= scope;
  if (scope.kind !== 'subtest') return scope === filteredRun ? pattern : undefined;
  if (!patterns.has(scope))
    patterns.set(scope, patternIn(scope.parent as Scope)?.inside(scope.name));
  return patterns.get(scope);
}
