import { ORDERS_FD } from '../protocol.js';
import { caller } from './call-sites.js';
import { LASTING_MODULES, noteLastingCalls } from './lasting-calls.js';
import type { BuiltinModule } from './node-internals.js';
import { fs, Module, process } from './originals.js';
import { Snapshot } from './snapshot.js';

/** What Node or the host changes with each file. */
const PASSING_MEMBERS: Record<string, string[]> = {
  process: ['argv', 'mainModule', 'moduleLoadList', 'stdin', 'stdout', 'stderr', '_events'],
};

/** What `pipe` adds to its destination, as it does for each thread that the loader starts. */
const OF_A_PIPE = /^on(?:unpipe|error|close|finish)$/;

/** The values that are compared, under the name of what they stand for. */
type Readings = Record<string, () => unknown[]>;

/** All that the files of a process have in common, besides libraries: globals and Node itself. */
export class Surroundings {
  readonly #snapshot = new Snapshot();
  readonly #builtins = new Set<string>();
  readonly #readings: [name: string, read: () => unknown[], first: unknown[]][];
  #lastingUse: string | undefined;

  constructor(builtinPrototype: BuiltinModule) {
    // The end of a run assigns it, and would otherwise add a member.
    Object.defineProperty(process, 'emit', {
      value: process.emit,
      writable: true,
      configurable: true,
    });
    this.#readings = Object.entries(readings()).map(([name, read]) => [name, read, read()]);
    for (const [id, exports] of Object.entries({ process, console, Atomics, module: Module }))
      this.#addBuiltin(id, exports);
    this.#snapshot.addPlain(Reflect.get(Module, '_extensions'), 'require.extensions');
    this.#snapshot.add(globalThis, 'globalThis');
    for (const [name, sample] of Object.entries(unnamedKinds()))
      this.#snapshot.addPlain(Object.getPrototypeOf(sample), `the prototype of ${name}`);
    this.#followBuiltins(builtinPrototype);
  }

  /** What the present file has called or loaded that cannot be undone. */
  get lastingUse(): string | undefined {
    return this.#lastingUse;
  }

  /** What is not as it was at first. A new global that `mayStay` allows counts as such from now on. */
  change(mayStay: (key: string | symbol) => boolean): string | undefined {
    const added: (string | symbol)[] = [];
    for (const { owner, name, addedKey } of this.#snapshot.changes()) {
      if (owner !== globalThis || addedKey === undefined) return `it changed ${name}`;
      added.push(addedKey);
    }
    // Only now is it certain that no function which these need is a stub.
    for (const [name, read, first] of this.#readings) {
      const now = read();
      const isSame = now.length === first.length && now.every((value, at) => value === first[at]);
      if (!isSame) return `it changed ${name}`;
    }
    for (const key of added) {
      if (!mayStay(key)) return `it added the global ${String(key)}`;
      this.#snapshot.accept(globalThis, key);
    }
    return this.#lastingUse;
  }

  /** Loading all built-in modules takes longer than many files do, so each is recorded on first use. */
  #followBuiltins(prototype: BuiltinModule): void {
    const { compileForPublicLoader } = prototype;
    const surroundings = this;
    prototype.compileForPublicLoader = function () {
      const exports = compileForPublicLoader.call(this);
      if (surroundings.#builtins.has(this.id) || this.id.startsWith('internal/')) return exports;
      surroundings.#addBuiltin(this.id, this.exports);
      // So that `import` gets the functions that have just been wrapped.
      this.syncExports();
      return exports;
    };
  }

  #addBuiltin(id: string, exports: object): void {
    this.#builtins.add(id);
    if (LASTING_MODULES.has(id)) this.#lastingUse ??= `it loaded node:${id}`;
    // It may be known by another name, as `fs/promises` is, and have been changed under that.
    if (this.#snapshot.hasChanged(exports)) return;
    noteLastingCalls(id, exports, (name) => {
      if (caller() !== 'loader') this.#lastingUse ??= `it called ${name}`;
    });
    this.#snapshot.add(exports, id, PASSING_MEMBERS[id]);
  }
}

function readings(): Readings {
  const { stdout, stderr } = process;
  const { inspect } = process.getBuiltinModule('node:util');
  const events = process.getBuiltinModule('node:events');
  const { performance } = process.getBuiltinModule('node:perf_hooks');
  const stdin = usedStdin();
  const stateOf = (stream: NodeJS.WriteStream): unknown[] => [
    ...[stream.writable, stream.writableCorked, stream.isTTY, stream.columns, stream.rows],
    ...Object.values(stream).filter((member) => typeof member === 'function'),
    ...listenersOf(stream).filter(({ name }) => !OF_A_PIPE.test(name)),
  ];
  return {
    'the working directory': () => [process.cwd()],
    'a standard descriptor': () => [0, 1, 2, ORDERS_FD].map((fd) => fs.fstatSync(fd).ino),
    'the umask': () => [process.umask()],
    'the listeners of process': () => [
      ...listenersOf(process),
      process.hasUncaughtExceptionCaptureCallback(),
    ],
    'process.stdin': () => [gettersOf('stdin'), stdin()].flat(),
    'process.stdout': () => [gettersOf('stdout'), stateOf(stdout)].flat(),
    'process.stderr': () => [gettersOf('stderr'), stateOf(stderr)].flat(),
    'the defaults of EventEmitter': () => [events.defaultMaxListeners, events.captureRejections],
    'the marks of performance': () =>
      (['mark', 'measure'] as const).map((type) => performance.getEntriesByType(type).length),
    'util.inspect.defaultOptions': () => Object.values(inspect.defaultOptions),
  };
}

function listenersOf(emitter: NodeJS.EventEmitter): { name: string }[] {
  const names = emitter.eventNames().sort((a, b) => (String(a) < String(b) ? -1 : 1));
  return names.flatMap((name) => emitter.listeners(name));
}

function gettersOf(name: string): unknown[] {
  return [Object.getOwnPropertyDescriptor(process, name)?.get];
}

/** Returns a function that tells whether standard input has been read, or listened to. */
function usedStdin(): () => boolean {
  const { get } = Object.getOwnPropertyDescriptor(process, 'stdin') as PropertyDescriptor;
  let stdin: NodeJS.ReadStream | undefined;
  // Importing `node:process` makes the stream, so that alone is no use of it.
  Object.defineProperty(process, 'stdin', {
    get() {
      stdin ??= get?.call(process);
      return stdin;
    },
  });
  return () =>
    stdin !== undefined &&
    (stdin.readableFlowing !== null || !stdin.readable || stdin.listenerCount('end') > 0);
}

/** Values whose prototypes no global leads to. */
function unnamedKinds(): Record<string, object> {
  return {
    'process.stdout': process.stdout,
    'an array iterator': [].values(),
    'a map iterator': new Map().values(),
    'a set iterator': new Set().values(),
    'a string iterator': ''[Symbol.iterator](),
    'an async function': async () => {},
    'a generator': function* () {}.prototype,
    'an async generator': async function* () {}.prototype,
  };
}
