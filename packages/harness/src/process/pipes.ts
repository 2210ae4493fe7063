import { once } from 'node:events';
import { closeSync, constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { connect, createServer, Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '@testwire/events';
import { platform } from '../platform/platform.js';

/** Making FIFOs takes a process, so they are made this many at a time. */
const BATCH = 64;
/** The path of a socket is cut off after about 100 bytes, of which we add 23. */
const LONGEST_FOLDER = 75;

export interface Pipe {
  readonly reader: Socket;
  /** For the child's `stdio`. */
  readonly writer: number | Socket;
  /** Closes this process's copy of `writer`, without which the reader never sees the end. */
  releaseWriter(): void;
}

/**
 * Supplies what the `'pipe'` of `spawn` cannot. That is a socket, which on Linux breaks a script's
 * `> /dev/stderr`; and it cannot serve as both stdout and stderr, to keep the two in order.
 */
export class Pipes {
  readonly #spare: [read: number, write: number][] = [];
  #canMakeFifos = true;

  /** A true pipe, if the system has one to give. */
  fifo(): Pipe | undefined {
    if (this.#spare.length === 0 && this.#canMakeFifos) this.#canMakeFifos = this.#refill();
    const ends = this.#spare.pop();
    if (!ends) return undefined;
    const [fd, writer] = ends;
    const reader = new Socket({ fd, readable: true, writable: false });
    return { reader, writer, releaseWriter: () => closeSync(writer) };
  }

  async fifoOrSocket(): Promise<Pipe> {
    return this.fifo() ?? socketPair();
  }

  close(): void {
    for (const fd of this.#spare.splice(0).flat()) closeSync(fd);
  }

  #refill(): boolean {
    let folder: string | undefined;
    try {
      folder = privateFolder();
      const paths = Array.from({ length: BATCH }, (_, index) => `${folder}/${index}`);
      if (!platform.makeFifos(paths)) return false;
      for (const path of paths) {
        const read = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
        this.#spare.push([read, openSync(path, constants.O_WRONLY)]);
      }
      return true;
    } catch {
      // Sockets serve nearly every program, and need no folder to write in.
      return false;
    } finally {
      if (folder) rmSync(folder, { recursive: true });
    }
  }
}

async function socketPair(): Promise<Pipe> {
  const folder = privateFolder();
  const path = platform.socketPath(folder);
  const server = createServer().listen(path);
  try {
    await once(server, 'listening');
    const writer = connect(path);
    const [[reader]] = await Promise.all([once(server, 'connection'), once(writer, 'connect')]);
    return { reader, writer, releaseWriter: () => writer.destroy() };
  } finally {
    server.close();
    rmSync(folder, { recursive: true });
  }
}

/** What is made there is gone at once, so any folder will do where the usual one does not. */
function privateFolder(): string {
  const usual = tmpdir();
  const isShort = Buffer.byteLength(usual) <= LONGEST_FOLDER || process.platform === 'win32';
  let reason = 'its path is too long for a socket';
  for (const parent of isShort ? [usual, '/tmp'] : ['/tmp']) {
    try {
      return mkdtempSync(join(parent, 'testwire-'));
    } catch (error) {
      if (parent === usual) reason = messageOf(error);
    }
  }
  throw new Error(`the temporary folder ${usual} cannot be used; set TMPDIR to another: ${reason}`);
}
