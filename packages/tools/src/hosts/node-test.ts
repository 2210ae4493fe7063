import { type Host, HostTest } from '@testwire/test-state';
import { getBuiltinModule } from '../process/originals.js';
import { failProcess } from './fail-process.js';

/** What we use of the object behind a test, a suite or a hook of node:test. */
interface NodeTest {
  parent: NodeTest | null;
  /** Only a hook has these two. */
  hookType?: string;
  parentTest?: NodeTest;
  finished: boolean;
  error: unknown;
  timeout: number | null;
  hooks: { after: unknown[] };
  fail(error: Error): void;
  diagnostic(text: string): void;
}

const { moduleLoadList = [], argv } = process as NodeJS.Process & { moduleLoadList?: string[] };
const program = argv[1];

/** node:test may be loaded after us, and it is in charge only if it is used for tests. */
export function nodeTestHost(): Host {
  let modulesSeen = 0;
  let isLoaded = false;
  let host: NodeTestHost | undefined;
  return {
    currentTest() {
      if (!isLoaded && moduleLoadList.length !== modulesSeen) {
        isLoaded = moduleLoadList.includes('NativeModule test', modulesSeen);
        modulesSeen = moduleLoadList.length;
        if (isLoaded) host = new NodeTestHost();
      }
      return host?.currentTest();
    },
  };
}

class NodeTestHost implements Host {
  readonly #tests = new WeakMap<NodeTest, HostTest>();
  readonly #outside = new HostTest({ fail: (error) => failProcess(() => error) });
  #isInCharge = importsTests(program);
  #listenerCount = 0;
  #isListening = false;
  #awaitsEnd = false;

  currentTest(): HostTest | undefined {
    const isRunning = this.#isRunning();
    this.#isInCharge ||= isRunning;
    if (!this.#isInCharge) return undefined;
    const test = isRunning ? callingTest() : undefined;
    if (!test || test.finished || !(test.parent || test.hookType)) return this.#forOutside();
    return this.#tests.get(test) ?? this.#open(test);
  }

  /** From its first test or hook on, node:test listens for stray errors. `mock` does not. */
  #isRunning(): boolean {
    const count = process.listenerCount('uncaughtException');
    if (count !== this.#listenerCount)
      this.#isListening = `${process.listeners('uncaughtException')}`.includes('ERR_TEST_FAILURE');
    this.#listenerCount = count;
    return this.#isListening;
  }

  #forOutside(): HostTest {
    if (!this.#awaitsEnd) {
      process.once('beforeExit', () => {
        const stuck = new Error('An async tool, a subtest or a teardown hook never finished.');
        let isStuck = true;
        Promise.resolve(this.#outside.end(Infinity)).then(() => {
          isStuck = false;
        });
        failProcess(() => isStuck && stuck);
      });
    }
    this.#awaitsEnd = true;
    return this.#outside;
  }

  #open(test: NodeTest): HostTest {
    // A hook does not say whether it is still running. Its `after` proves that it was.
    const hookErrors: Error[] = [];
    let isOver = false;
    const ours = new HostTest({
      note: (text) => (test.hookType || test.finished ? console.log(text) : test.diagnostic(text)),
      fail(error) {
        if (test.hookType && !isOver) {
          hookErrors.push(error);
          failProcess(() => hookErrors.includes(error) && error);
        } else if (test.hookType || test.finished) failProcess(() => error);
        // A test has room for one error.
        else if (test.error) for (const line of `${error.stack}`.split('\n')) test.diagnostic(line);
        else test.fail(asTestFailure(error));
      },
    });
    this.#tests.set(test, ours);
    getBuiltinModule('node:test').after(async () => {
      await ours.end(test.timeout ?? Infinity);
      isOver = true;
      this.#tests.delete(test);
      const [error] = hookErrors.splice(0);
      if (!error) return;
      // Since Node 22, what the last hook of a file throws is printed and leaves the exit code alone.
      if (test.hookType === 'after' && !test.parentTest?.parent) process.exitCode ||= 1;
      throw error;
    });
    return ours;
  }
}

/** Only node:test knows which test the caller is in. It tells the hook that `after` makes. */
function callingTest(): NodeTest | undefined {
  let probe: { parentTest?: NodeTest } | undefined;
  const watcher = getBuiltinModule('node:async_hooks').createHook({
    init(_id, type, _trigger, resource) {
      if (type === 'Test') probe ??= resource;
    },
  });
  watcher.enable();
  getBuiltinModule('node:test').after(() => {});
  watcher.disable();
  probe?.parentTest?.hooks.after.pop();
  return probe?.parentTest;
}

/** The form in which node:test keeps what a test has thrown. */
function asTestFailure(cause: Error): Error {
  const failure = { code: 'ERR_TEST_FAILURE', failureType: 'testCodeFailure', cause };
  return Object.assign(new Error(cause.message), failure, { stack: cause.stack });
}

/** Before the first test is declared, only the program's source can tell that one will be. */
function importsTests(file: string | undefined): boolean {
  try {
    const source = getBuiltinModule('node:fs').readFileSync(file as string, 'utf8');
    const [, names = ''] =
      /(?:^|; *)(?:import|const)\s+([\w\s,]*(?:\{[^}]*\})?)\s*(?:from\s*|=\s*require\()['"]node:test['"](?!\)\.)/m.exec(
        source,
      ) ?? [];
    const declarers = names.match(/\b(?:test|it|describe|suite)\b(?!\s+as\b|:)/g) ?? [];
    // An indented call may be conditional, as in a file that is also its own worker.
    return declarers.some((name) => new RegExp(`^(?:await )?${name}\\(`, 'm').test(source));
  } catch {
    return false;
  }
}
