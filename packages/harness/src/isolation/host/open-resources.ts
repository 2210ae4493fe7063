import { caller } from './call-sites.js';
import { process } from './originals.js';

/** A timer, an open file, or a handle such as a socket, a watcher or a message port. */
interface Resource {
  _destroyed?: boolean;
  fd?: number;
  hasRef?(): boolean | undefined;
  ref?(): void;
  unref?(): void;
}

/** These are over before the event loop turns again. */
const INSTANT = new Set(['PROMISE', 'TickObject', 'Microtask']);
const OF_THREADS = new Set(['WORKER', 'MESSAGEPORT']);
const FIRST_SWEEP = 1024;

/** What a file has opened, including what does not keep the event loop alive, which Node hides. */
export class OpenResources {
  readonly #types = new Map<Resource, string>();
  #sweepAt = FIRST_SWEEP;
  /** What has been started since `noteStarts`. */
  #started: Resource[] | undefined;
  #hasStartedProcess = false;

  constructor() {
    const init = (_id: number, type: string, _trigger: number, resource: Resource): void => {
      if (!INSTANT.has(type)) this.#add(resource, type);
    };
    const callbacks = { init, trackPromises: false };
    process.getBuiltinModule('node:async_hooks').createHook(callbacks).enable();
  }

  ignore(resource: object): void {
    this.#types.delete(resource);
  }

  /** Returns a function that tells whether the event loop has since been given work. */
  noteStarts(): () => boolean {
    const started: Resource[] = [];
    this.#started = started;
    return () => {
      this.#started = undefined;
      return started.some((resource) => resource.hasRef?.() !== false);
    };
  }

  /** What could still call back, or print. */
  leftover(): string | undefined {
    // What that has started in turn is out of sight, and ends only with the process's group.
    if (this.#hasStartedProcess) return 'it started a process';
    for (const [resource, type] of this.#types) {
      if (isOpen(resource)) return `it left a ${type} open`;
      this.#types.delete(resource);
    }
    return undefined;
  }

  #add(resource: Resource, type: string): void {
    this.#started?.push(resource);
    // Node takes a port from each thread that another starts, as the loader's does to compile.
    if (OF_THREADS.has(type) && caller() !== 'program') return;
    this.#hasStartedProcess ||= type === 'PROCESSWRAP';
    // The others are requests, for which the event loop waits.
    const mayLinger = type === 'FILEHANDLE' || ('hasRef' in resource && type !== 'Immediate');
    if (!mayLinger) return;
    if (this.#types.size >= this.#sweepAt) this.#sweepTimers();
    this.#types.set(resource, type);
  }

  /** A file may set millions of timers. */
  #sweepTimers(): void {
    for (const resource of this.#types.keys())
      if (resource._destroyed) this.#types.delete(resource);
    this.#sweepAt = Math.max(FIRST_SWEEP, 2 * this.#types.size);
  }
}

function isOpen(resource: Resource): boolean {
  if (resource._destroyed !== undefined) return !resource._destroyed;
  if (!resource.hasRef) return (resource.fd ?? -1) >= 0;
  if (resource.hasRef()) return true;
  // Only an open handle can be referenced.
  resource.ref?.();
  const hasRef = resource.hasRef();
  resource.unref?.();
  return hasRef === true;
}
