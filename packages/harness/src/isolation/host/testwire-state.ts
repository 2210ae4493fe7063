import type { LoadedModules } from './loaded-modules.js';
import type { OpenResources } from './open-resources.js';
import { clearInterval } from './originals.js';
import { ourPackageOf } from './ownership.js';

/** What all copies of Testwire in a process share, in the shapes that these versions stand for. */
interface Shared {
  'activity.v1': { running: unknown[]; hasAbandonedCode: boolean };
  'default-state.v1': { state?: object | undefined };
  'event-classes.v1': Map<string, object>;
  'exit-guard.v1': { onBeforeExit: unknown; onExit: unknown; release?(): void };
  'hosts.v1': unknown[];
  'real-process.v1': { program: string | undefined };
  'reused-process.v1': ReusedProcess;
  'scopes-with-teardown.v1': Set<unknown>;
}

/** What `@testwire/tools` expects of a process that runs several programs. */
interface ReusedProcess {
  /** Each copy that knows of this adds one. */
  copies: number;
  afterEachProgram(step: () => void): void;
  /** Takes a timer of Testwire's own, to clear it when the program is over. */
  adoptTimer(timer: NodeJS.Timeout): void;
}

/** The shared values that are dealt with here, or hold nothing of a run that is over. */
const KNOWN = new Set(
  `activity async-scope default-coordinator default-coordinators default-state error-origins
  event-classes formatter-names groups hosts joined-hosts joined-tapes object-ids once-hooks process-ends
  real-members real-process reused-process scopes-with-teardown standard-streams suites tool-calls
  unsaved-code`
    .split(/\s+/)
    .map(keyOfVersionOne),
);
const WITH_TOOLS = /^(?:testwire|@testwire\/tools)$/;

const realm = globalThis as Record<symbol, unknown>;

function keyOfVersionOne(name: string): symbol {
  return Symbol.for(`testwire.${name}.v1`);
}

function find<Name extends keyof Shared>(name: Name): Shared[Name] | undefined {
  return realm[Symbol.for(`testwire.${name}`)] as Shared[Name] | undefined;
}

function share<Name extends keyof Shared>(name: Name, value: Shared[Name]): void {
  realm[Symbol.for(`testwire.${name}`)] = value;
}

/** Gives each file a run of its own, in whichever copies of Testwire stay loaded. */
export class TestwireState {
  readonly #modules: LoadedModules;
  readonly #steps: (() => void)[] = [];
  readonly #timers: NodeJS.Timeout[] = [];
  /** Of the packages with tools that have been loaded. */
  readonly #folders = new Set<string>();
  #defaultState: object | undefined;
  #isUsedByLibrary = false;

  constructor(modules: LoadedModules, resources: OpenResources) {
    this.#modules = modules;
    share('reused-process.v1', {
      copies: 0,
      afterEachProgram: (step) => this.#steps.push(step),
      adoptTimer: (timer) => {
        resources.ignore(timer);
        this.#timers.push(timer);
      },
    });
    const get = (): object | undefined => {
      // Its tests, hooks or handlers would be missing from every later file.
      this.#isUsedByLibrary ||= modules.isLibraryLoading;
      return this.#defaultState;
    };
    const set = (state: object): void => {
      this.#defaultState = state;
    };
    share('default-state.v1', Object.defineProperty({}, 'state', { get, set }));
  }

  /** The listeners with which Testwire ends a run. */
  get endListeners(): unknown[] {
    const guard = find('exit-guard.v1');
    return guard?.release ? [guard.onBeforeExit, guard.onExit] : [];
  }

  /** Whether a global is one of Testwire's that may stay for the next file. */
  owns(key: string | symbol): boolean {
    return typeof key === 'symbol' && KNOWN.has(key);
  }

  /** Drops a run that has ended, and takes its timers and listeners away. */
  endRun(): void {
    find('exit-guard.v1')?.release?.();
    delete realm[keyOfVersionOne('exit-guard')];
    for (const timer of this.#timers.splice(0)) clearInterval(timer);
    for (const step of this.#steps) step();
    find('scopes-with-teardown.v1')?.clear();
    this.#defaultState = undefined;
  }

  beginRun(program: string): void {
    const realProcess = find('real-process.v1');
    if (realProcess) realProcess.program = program;
  }

  /** What would make the next run differ from one in a new process. */
  lastingChange(): string | undefined {
    if (this.#isUsedByLibrary) return 'a library used the run as it was loaded';
    const { running = [], hasAbandonedCode } = find('activity.v1') ?? {};
    if (running.length > 0 || hasAbandonedCode) return 'some of its code was given up on';
    // The tools bring one host, for node:test.
    if (Number(find('hosts.v1')?.length) > 1) return 'it added a host';
    if (find('event-classes.v1')?.size) return 'it registered an event';
    for (const { name, folder } of this.#modules.paths.flatMap((path) => ourPackageOf(path) ?? []))
      if (WITH_TOOLS.test(name)) this.#folders.add(folder);
    const isRenewed = Number(find('reused-process.v1')?.copies) >= this.#folders.size;
    return isRenewed
      ? undefined
      : 'it loaded a version of Testwire that runs one file to a process';
  }
}
