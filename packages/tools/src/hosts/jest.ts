import { type Host, HostTest } from '@testwire/test-state';

// What we use of jest-circus, which keeps it on the global object of each test file.

interface JestTest {
  name: string;
  errors: unknown[];
  asyncError: Error;
  concurrent: boolean;
  failing: boolean;
  timeout?: number;
  /** Only a describe block has these. */
  children?: JestTest[];
}

interface JestState {
  currentlyRunningTest: JestTest | null;
  rootDescribeBlock: JestTest & { hooks: object[] };
  unhandledErrors: unknown[];
  testTimeout: number;
}

interface JestEvent {
  name: string;
  test?: JestTest;
  error?: unknown;
}

interface ExpectState {
  currentTestIdentity?(): JestTest | undefined;
  currentConcurrentTestName?(): string | undefined;
}

const FUNCTION_ENDS = ['test_fn_success', 'test_fn_failure', 'hook_success', 'hook_failure'];
const realm = globalThis as Record<symbol, unknown>;

export function jestHost(): Host | undefined {
  if (!realm[Symbol.for('jest-native-promise')]) return undefined;
  // In `setupFiles`, jest-circus is still to come.
  let host = joinCircus();
  return {
    currentTest() {
      host ??= joinCircus();
      return host?.currentTest();
    },
  };
}

function joinCircus(): Host | undefined {
  const key = Object.getOwnPropertySymbols(realm).find(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  );
  return key && new JestHost(realm[key] as JestState);
}

class JestHost implements Host {
  readonly #state: JestState;
  readonly #tests = new WeakMap<JestTest, HostTest>();
  readonly #file: HostTest;
  readonly #hearsEvents: boolean;
  #isOver = false;

  constructor(state: JestState) {
    this.#state = state;
    this.#file = this.#recordingIn(() => state.unhandledErrors);
    const handlers = realm[Symbol.for('EVENT_HANDLERS')] as unknown[] | undefined;
    this.#hearsEvents = handlers !== undefined;
    if (handlers) handlers.push((event: JestEvent) => this.#onEvent(event));
    else {
      // Before jest 30, only a hook can wait.
      this.#addHook('afterEach', () => this.currentTest().end(Infinity));
      // Once the file has been loaded, so that it comes after the file's own.
      Promise.resolve().then(() => this.#addHook('afterAll', () => this.#file.end(Infinity)));
    }
  }

  currentTest(): HostTest {
    const { state } = realm[Symbol.for('$$jest-matchers-object')] as { state: ExpectState };
    const test =
      state.currentTestIdentity?.() ??
      concurrentTest(this.#state.rootDescribeBlock, state.currentConcurrentTestName?.()) ??
      this.#state.currentlyRunningTest;
    if (!test) return this.#file;
    if (!this.#tests.has(test))
      this.#tests.set(
        test,
        this.#recordingIn(() => this.#errorsOf(test), test),
      );
    return this.#tests.get(test) as HostTest;
  }

  /** Before jest 30, a retry of a concurrent test does not run it again, but forgets its errors. */
  #errorsOf(test: JestTest): unknown[] {
    const isForgotten = !this.#hearsEvents && test.concurrent && realm[Symbol.for('RETRY_TIMES')];
    return isForgotten ? this.#state.unhandledErrors : test.errors;
  }

  #recordingIn(errors: () => unknown[], test?: JestTest): HostTest {
    return new HostTest({
      fail: (error) => {
        // Before jest 30, only a throw satisfies `test.failing`.
        if (this.#isOver || (test?.failing && !this.#hearsEvents)) throw error;
        // A worker sends an error's enumerable properties as JSON, which not every value survives.
        for (const key of Object.keys(error))
          Object.defineProperty(error, key, { enumerable: false });
        errors().push(error);
      },
    });
  }

  async #onEvent({ name, test, error }: JestEvent): Promise<void> {
    const { testTimeout } = this.#state;
    if (name === 'run_finish') {
      await this.#file.end(testTimeout);
      this.#isOver = true;
    }
    if (!test || !FUNCTION_ENDS.includes(name)) return;
    const ours = this.#tests.get(test);
    await ours?.end(test.timeout ?? testTimeout);
    if (!ours || !test.failing || !name.startsWith('test_fn')) return;
    // jest has judged `test.failing` only by whether it threw, and has added one error if not.
    if (error !== test.asyncError || test.errors.length > 1) test.errors = [];
  }

  #addHook(type: string, fn: () => unknown): void {
    const parent = this.#state.rootDescribeBlock;
    parent.hooks.push({ type, fn, parent, asyncError: new Error() });
  }
}

/** The concurrent test in `block` that has this full name. */
function concurrentTest(block: JestTest, name: string | undefined): JestTest | undefined {
  if (name === undefined) return undefined;
  for (const child of block.children ?? []) {
    if (child.concurrent && child.name === name) return child;
    if (!name.startsWith(`${child.name} `)) continue;
    const test = concurrentTest(child, name.slice(child.name.length + 1));
    if (test) return test;
  }
  return undefined;
}
