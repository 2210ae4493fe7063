import { shared, TestwireError } from '@testwire/events';
import { done } from '../control.js';
import { currentScope } from '../current-scope.js';
import { teardown } from '../hooks.js';
import { declareTapeTest, type TapeTest } from './tape-test.js';

/** The parts of tape that joining uses. */
interface Tape {
  wait(): void;
  getHarness(options: { exit: boolean }): {
    run?: () => void;
    only(...args: unknown[]): unknown;
    _results: NodeJS.EventEmitter & { tests: TapeTest[]; _isRunning?: boolean };
  };
}

const joined = shared('joined-tapes.v1', () => new WeakSet<object>());

/**
 * Makes each test of tape's a test of this run, in the order of the source. Tape then prints
 * nothing and leaves the exit alone. Call it before tape's first test.
 */
export function joinTape(tape: (...args: never[]) => unknown): void {
  const library = tape as unknown as Partial<Tape> | undefined;
  if (typeof library?.getHarness !== 'function' || typeof library.wait !== 'function') {
    const message = 'joinTape takes the default export of tape, in a version that has tape.wait.';
    throw new TestwireError('INVALID_ARGUMENT', message);
  }
  if (joined.has(tape)) return;
  library.wait();
  const harness = library.getHarness({ exit: false });
  const { _results: results, only } = harness;
  if (results._isRunning || results.tests.length > 0)
    throw new TestwireError(
      'JOINED_TOO_LATE',
      'Call joinTape(tape) before any other use of tape. Where one process runs several files, call it in a module that is loaded first, as with tape -r ./join.js.',
    );
  joined.add(tape);

  // Tape's own command calls this, which would start a second stream.
  harness.run = () => {};
  // Tape marks the test only after it has announced it.
  let isOnly = false;
  harness.only = (...args) => {
    isOnly = true;
    try {
      return only(...args);
    } finally {
      isOnly = false;
    }
  };

  const { top } = currentScope();
  results.on('_push', (test: TapeTest) => {
    results.tests.pop();
    declareTapeTest(test, top, isOnly);
  });
  top.run(() =>
    teardown(() => {
      // An `onFinish` callback often calls `process.exit`, which needs a plan.
      if (results.listenerCount('done') > 0) done();
      results.emit('done');
    }),
  );
}
