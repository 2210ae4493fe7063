import { ResultEvent } from '@testwire/events';
import { captureTrace } from '@testwire/test-state';
import { currentScope } from './current-scope.js';
import { withoutArguments } from './habits/without-arguments.js';
import { env } from './process/originals.js';
import { DeclaredTest } from './runner/declared-test.js';
import { Suite } from './runner/suite.js';
import { checkTest, type TestOptions } from './runner/test-options.js';

type Body = () => unknown;

/**
 * Declares a test inside the current one. Tests run in order, unless `concurrent`, once the code
 * that declares them returns or awaits. The promise resolves when the test is over, whatever its
 * result; a parent waits for it in any case. A skip or a todo needs no function.
 */
export function test(name: string, fn: Body): Promise<void>;
export function test(name: string, options: TestOptions, fn?: Body): Promise<void>;
export function test(name: string, second?: TestOptions | Body, third?: Body): Promise<void> {
  const [options = {}, fn] = typeof second === 'function' ? [undefined, second] : [second, third];
  checkTest(name, options, fn);
  if (typeof second === 'function' && third !== undefined)
    checkTest(name, second as TestOptions, third);

  const scope = currentScope();
  // These options can fail the test at a time when no call of the user's is on the stack.
  const needsTrace = scope.wantsTrace || options.only || options.timeout !== undefined;
  const trace = needsTrace ? captureTrace(test) : undefined;
  const declared = new DeclaredTest(
    scope,
    name,
    options,
    fn && withoutArguments(fn, `The test "${name}"`),
    trace,
  );
  Suite.of(scope).add(declared);

  if (options.only && isCi()) {
    const complaint = `"${name}" has "only", which would hide the other tests in CI`;
    scope.top.postEvent(new ResultEvent({ name: complaint, trace }));
  }
  return declared.finished;
}

function isCi(): boolean {
  return !['', '0', 'false'].includes(env.CI?.toLowerCase() ?? '');
}
