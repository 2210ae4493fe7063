import { messageOf } from '@testwire/events';
import { realProcess } from '@testwire/formatter/base';
import { type Host, HostTest } from '@testwire/test-state';
import { getBuiltinModule } from '../process/originals.js';
import { failProcess } from './fail-process.js';

// What we use of mocha. It has no way to ask what is running, so we wrap two of its methods.

type Done = (error?: unknown) => void;

interface Runnable {
  pending: boolean;
  parent?: Suite;
  timeout(): number;
  run(done: Done): void;
}

interface Suite {
  root: boolean;
  timeout(): number;
}

interface Runner {
  runSuite(suite: Suite, done: Done): void;
  fail(runnable: Runnable, error: Error): void;
}

interface Mocha {
  Runnable: { prototype: Runnable };
  Runner: { prototype: Runner };
  Hook: new (title: string) => Runnable;
}

const COMMAND = /[\\/]_?mocha(?:\.c?js)?$|[\\/]mocha[\\/]lib[\\/]/;
const MAIN_MODULE = /[\\/]mocha[\\/]lib[\\/]mocha\.c?js$/;

export function mochaHost(): Host | undefined {
  const { program } = realProcess;
  const isCommand = Boolean(program?.includes('mocha') && COMMAND.test(program));
  // A script may run mocha itself. The globals prove nothing, but spare others the search.
  if (!isCommand && !('describe' in globalThis || 'suite' in globalThis)) return undefined;
  const { cache } = getBuiltinModule('node:module').createRequire(process.execPath);
  const mocha = Object.keys(cache).find((file) => MAIN_MODULE.test(file));
  return mocha ? new MochaHost(cache[mocha]?.exports, isCommand) : undefined;
}

class MochaHost implements Host {
  #running: HostTest | undefined;
  /** Whether all that happens outside the tests is mocha's business too. */
  #isInCharge: boolean;
  /** Whether the end of a run is still to come, and will pass through us. */
  #canReport = !isRunning();
  #outsideErrors: Error[] = [];
  readonly #outside = new HostTest({ fail: (error) => this.#failOutside(error) });

  constructor(mocha: Mocha, isCommand: boolean) {
    this.#isInCharge = isCommand;
    const host = this;
    const { run } = mocha.Runnable.prototype;
    mocha.Runnable.prototype.run = function (done) {
      run.call(this, host.#begin(this, done));
    };
    const { runSuite } = mocha.Runner.prototype;
    mocha.Runner.prototype.runSuite = function (suite, done) {
      if (!suite.root) return runSuite.call(this, suite, done);
      const hook = Object.assign(new mocha.Hook('outside any test'), { parent: suite });
      host.#isInCharge = host.#canReport = true;
      runSuite.call(this, suite, async (error) => {
        await host.#outside.end(suite.timeout());
        for (const failure of host.#outsideErrors.splice(0)) this.fail(hook, failure);
        host.#isInCharge = isCommand;
        host.#canReport = false;
        done(error);
      });
    };
  }

  currentTest(): HostTest | undefined {
    return this.#running ?? (this.#isInCharge ? this.#outside : undefined);
  }

  /** Returns the callback for the end of a test or a hook. */
  #begin(runnable: Runnable, done: Done): Done {
    const errors: Error[] = [];
    let isOver = false;
    const test = new HostTest({
      fail: (error) => (isOver ? this.#failOutside(error) : errors.push(error)),
    });
    this.#running = test;
    return (thrown) => {
      const finish = (): void => {
        isOver = true;
        if (this.#running === test) this.#running = undefined;
        // A skip must not hide what had failed before it.
        if (errors.length > 0) runnable.pending = false;
        done(combine(errors, thrown));
      };
      const ended = test.end(runnable.timeout());
      if (ended) ended.then(finish);
      else finish();
    };
  }

  #failOutside(error: Error): void {
    if (!this.#canReport) {
      failProcess(() => error);
      throw error;
    }
    this.#outsideErrors.push(error);
    failProcess(() => this.#outsideErrors.includes(error) && error);
  }
}

/** A runner listens with a bound method. It is already at work if a test has imported us. */
function isRunning(): boolean {
  return process.listeners('uncaughtException').some(({ name }) => name.startsWith('bound '));
}

/** mocha takes one error for a test. The others go into the message of the first. */
function combine([first, ...others]: Error[], thrown: unknown): unknown {
  if (!first) return thrown;
  const later = [...new Set([...others, thrown as Error | undefined])]
    .filter((other) => other && other !== first)
    // mocha would show the last frames that it finds as those of the first error.
    .map((other) => `${other?.stack ?? messageOf(other)}`.replace(/\n +at (.*)[\s\S]*/, '\nat: $1'))
    .map((text) => `\n\nThen ${text}`)
    .join('');
  first.stack = `${first.stack}`.replace(/\n.*$/, (frame) => later + frame);
  first.message += later;
  return first;
}
