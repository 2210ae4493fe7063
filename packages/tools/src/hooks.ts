import { TestwireError } from '@testwire/events';
import { captureTrace, type Scope, TestState } from '@testwire/test-state';
import { currentScope } from './current-scope.js';
import { withoutArguments } from './habits/without-arguments.js';
import { isCalledByPreload } from './process/preload.js';
import { type OnceHook, OnceHooks } from './runner/once-hooks.js';
import { type Hook, Suite } from './runner/suite.js';
import { timeoutArgument, timeoutFault } from './runner/test-options.js';

/**
 * Runs once, before the first test of the current group, test or file that is not skipped. If it
 * throws, the tests fail unrun. A function that it returns runs after the `afterAll` hooks.
 */
export function beforeAll(hook: Hook, timeout?: number): void {
  OnceHooks.of(scopeFor(hook, beforeAll)).addBefore(onceHook(hook, timeout, beforeAll));
}

/** Runs once, as soon as those tests are over, whatever their result. The one added last runs first. */
export function afterAll(hook: Hook, timeout?: number): void {
  OnceHooks.of(scopeFor(hook, afterAll)).addAfter(onceHook(hook, timeout, afterAll));
}

/** Runs before each test inside the current level, at any depth. If it throws, the test fails unrun. */
export function beforeEach(hook: Hook): void {
  Suite.of(scopeFor(hook, beforeEach)).beforeEach.push(
    withoutArguments(hook, 'The beforeEach hook'),
  );
}

/** Runs after each test inside the current level, at any depth, whatever its result. */
export function afterEach(hook: Hook): void {
  Suite.of(scopeFor(hook, afterEach)).afterEach.push(withoutArguments(hook, 'The afterEach hook'));
}

/** Runs once, when the current test or file is over. The one added last runs first. */
export function teardown(hook: Hook): void {
  Suite.of(scopeFor(hook, teardown)).addTeardown(withoutArguments(hook, 'The teardown hook'));
}

function onceHook(hook: Hook, limit: number | undefined, tool: typeof beforeAll): OnceHook {
  const timeout = timeoutArgument(limit);
  const fault = timeoutFault(tool.name, timeout);
  if (fault) throw new TestwireError('INVALID_ARGUMENT', fault);
  return {
    hook: withoutArguments(hook, `The ${tool.name} hook`),
    timeout,
    trace: captureTrace(tool),
  };
}

function scopeFor(hook: Hook, tool: (hook: Hook) => void): Scope {
  if (typeof hook !== 'function') {
    const message = `${tool.name} takes a function, not ${typeof hook}.`;
    throw new TestwireError('INVALID_ARGUMENT', message);
  }
  // A set-up file is also loaded into forks, workers and the programs of other libraries. Hooks
  // that wait for a test must not make a run of those, which would fail for having none.
  const { scope: current } = TestState.default();
  const awaitsTest = current.kind === 'run' && isCalledByPreload(tool) && tool !== teardown;
  const scope = awaitsTest ? current : currentScope();
  if (scope.isOpen) return scope;
  throw new TestwireError(
    'SCOPE_ENDED',
    `${tool.name} was called after its test had ended, so the hook would never run.`,
  );
}
