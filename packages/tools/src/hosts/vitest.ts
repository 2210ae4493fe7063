import { type Host, HostTest } from '@testwire/test-state';

// What we use of vitest, which keeps it on the global object of each worker.

interface Task {
  type: string;
  file: Task;
  concurrent?: boolean;
  timeout?: number;
  result?: { duration?: number };
  onFinished?: (() => unknown)[];
}

interface WorkerState {
  current?: Task | undefined;
  config: { testTimeout: number };
}

interface Vitest {
  afterAll(hook: () => unknown): void;
  createExpect(task: Task): { soft(value: unknown): { toSatisfy(check: () => never): void } };
}

const realm = globalThis as unknown as { __vitest_worker__: WorkerState; __vitest_index__: Vitest };

export function vitestHost(): Host | undefined {
  return realm.__vitest_worker__ && new VitestHost();
}

class VitestHost implements Host {
  /** vitest knows only which test started last, so this tells concurrent ones apart. */
  readonly #started = new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<
    Task | undefined
  >();
  readonly #tests = new WeakMap<Task, HostTest>();
  /** For a failure that cannot be recorded, since its file is over or its test is unknown. */
  readonly #throwing = new HostTest({ fail: throwError });
  #worker: WorkerState | undefined;

  constructor() {
    this.currentTest();
  }

  currentTest(): HostTest {
    const { current } = this.#follow(realm.__vitest_worker__);
    const started = this.#started.getStore();
    const task = started?.type === 'test' ? started : current;
    if (!task) return this.#throwing;
    if (task.type !== 'test' || isOver(task)) return this.#forFile(task.file);
    if (task !== started && task.concurrent) return this.#forUnknownTest(task.file);
    return this.#tests.get(task) ?? this.#open(task);
  }

  /** Without isolation, one copy of this module meets a state for each file. */
  #follow(worker: WorkerState): WorkerState {
    if (worker === this.#worker) return worker;
    this.#worker = worker;
    let { current } = worker;
    return Object.defineProperty(worker, 'current', {
      enumerable: true,
      configurable: true,
      get: () => current,
      set: (task: Task | undefined) => {
        current = task;
        this.#started.enterWith(task);
      },
    });
  }

  #open(task: Task): HostTest {
    const test = this.#recordingOn(task);
    // They run in reverse, and a retry starts with none.
    task.onFinished ??= [];
    task.onFinished.unshift(async () => {
      await test.end(task.timeout ?? realm.__vitest_worker__.config.testTimeout);
      this.#tests.delete(task);
    });
    return test;
  }

  #forFile(file: Task): HostTest {
    const known = this.#tests.get(file);
    if (known) return known;
    const test = this.#recordingOn(file);
    // Hooks can be added only while the file is being loaded.
    if (!file.result) realm.__vitest_index__.afterAll(() => test.end(Infinity));
    return test;
  }

  /** Only a throw finds the right test. The file fails too, in case something catches that. */
  #forUnknownTest(file: Task): HostTest {
    return new HostTest({
      fail: (error) => {
        record(file, error);
        throw error;
      },
    });
  }

  #recordingOn(task: Task): HostTest {
    const test = new HostTest({ fail: (error) => record(task, error) });
    this.#tests.set(task, test);
    return test;
  }
}

function isOver(task: Task): boolean {
  return task.result?.duration !== undefined;
}

function record(task: Task, error: Error): void {
  if (isOver(task.file)) throw error;
  const expect = realm.__vitest_index__.createExpect(isOver(task) ? task.file : task);
  expect.soft(error).toSatisfy(() => throwError(error));
}

function throwError(error: Error): never {
  throw error;
}
