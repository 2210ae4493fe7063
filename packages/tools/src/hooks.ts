import { TestwireError } from '@testwire/events';
import { currentScope } from './current-scope.js';
import { withoutArguments } from './habits/without-arguments.js';
import { type Hook, Suite } from './runner/suite.js';

/** Runs before each test inside the current level, at any depth. If it throws, the test fails unrun. */
export function beforeEach(hook: Hook): void {
  suiteFor(hook, 'beforeEach').beforeEach.push(withoutArguments(hook, 'The beforeEach hook'));
}

/** Runs after each test inside the current level, at any depth, whatever its result. */
export function afterEach(hook: Hook): void {
  suiteFor(hook, 'afterEach').afterEach.push(withoutArguments(hook, 'The afterEach hook'));
}

/** Runs once, when the current test or file is over. The one added last runs first. */
export function teardown(hook: Hook): void {
  suiteFor(hook, 'teardown').addTeardown(withoutArguments(hook, 'The teardown hook'));
}

function suiteFor(hook: Hook, tool: string): Suite {
  if (typeof hook !== 'function') {
    throw new TestwireError('INVALID_ARGUMENT', `${tool} takes a function, not ${typeof hook}.`);
  }
  const scope = currentScope();
  if (scope.isOpen) return Suite.of(scope);
  throw new TestwireError(
    'SCOPE_ENDED',
    `${tool} was called after its test had ended, so the hook would never run.`,
  );
}
