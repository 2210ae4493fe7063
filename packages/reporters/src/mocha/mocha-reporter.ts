import { fileURLToPath } from 'node:url';
import { problemOf } from '../core/problem.js';
import type { ProcessRun } from '../core/process-run.js';
import { takeEarlyRun } from './early-run.js';
import { errorFrom } from './error-from.js';
import { MochaTree } from './mocha-tree.js';
import type { MochaOptions, MochaRunnable, MochaRunner, MochaSuite } from './mocha-types.js';
import { openRun } from './open-run.js';

/** A mocha reporter. Mocha makes a new one for each run. */
export class MochaReporter {
  readonly #run: ProcessRun;
  readonly #runner: MochaRunner;
  readonly #tree: MochaTree;
  #hasEnded = false;

  constructor(runner: MochaRunner, options: MochaOptions = {}) {
    this.#run = takeEarlyRun() ?? openRun(options);
    this.#runner = runner;
    const tree = new MochaTree(this.#run);
    this.#tree = tree;

    this.#run.onEnding = () => tree.abandonRetry();
    // Mocha would cut the paths in a stack down to ones that a `process.chdir` makes wrong.
    options.fullTrace = true;

    runner.on('suite', (suite: MochaSuite) => tree.startSuite(suite));
    runner.on('suite end', (suite: MochaSuite) => tree.endSuite(suite));
    runner.on('test', (test: MochaRunnable) => tree.enter(test));
    runner.on('pass', (test: MochaRunnable) => tree.addTest(test, { pass: true }));
    runner.on('pending', (test: MochaRunnable) => tree.addTest(test, { pass: true, skip: true }));
    runner.on('retry', (test: MochaRunnable, error: unknown) =>
      tree.addRetry(test, errorFrom(error)),
    );
    runner.on('fail', (runnable: MochaRunnable, given: unknown) => {
      const error = errorFrom(given);
      if (runnable.type === 'test') tree.addTest(runnable, { pass: false, errors: [error] });
      else tree.addProblem(runnable, error);
    });
    runner.on('end', () => {
      this.#hasEnded = true;
    });

    // Mocha throws these again from its own handler, and Node then dies without an exit event.
    this.#run.onUncaught = (error) => {
      if (!this.#hasEnded && !options.allowUncaught) return;
      this.#run.fail(problemOf('uncaught exception', error));
      this.#run.end();
    };

    if (runner.isParallelMode?.() && this.#run.ownsStdout) {
      const quietWorker = fileURLToPath(new URL('mocha-worker.cjs', import.meta.url));
      options.require = [...new Set([quietWorker, options.require ?? []].flat())];
    }
  }

  /** Mocha calls this after the global teardown, whose failure `failures` includes. */
  done(failures: number, finish?: (failures: number) => void): void {
    this.#tree.closeAll();
    if ('_abort' in this.#runner && this.#runner._abort) this.#run.abort('mocha aborted the run');
    if (failures > 0) {
      this.#run.ensureFailure('mocha failed although no test did; its own output gives the cause');
    }
    this.#run.complete();
    finish?.(failures);
  }
}
