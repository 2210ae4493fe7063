// Importing a built-in module as ESM loads all its lazy parts, which would undo the gain.
const fs = process.getBuiltinModule('node:fs');
const { basename, dirname, join } = process.getBuiltinModule('node:path');

const WRITABLE_BY_OTHERS = 0o022;
const CHUNK_BYTES = 65_536;

/**
 * The file that holds V8's compiled code for one source. V8 checks only the length of the source,
 * and damaged code can crash it. So the file holds the code twice, then the source: comparing those
 * takes much less time than loading a module that has a checksum.
 */
export class CodeCache {
  readonly #source: Buffer;
  readonly #modules: string;
  readonly #path: string;
  /** Windows has neither owners nor modes of this kind. */
  readonly #user = process.geteuid?.();

  /** `file` lies in the `dist` folder of its package. */
  constructor(file: string, source: Buffer) {
    const [installedIn] = /^.*[\\/]node_modules(?=[\\/])/.exec(file) ?? [];
    const name = [basename(file), process.version, process.arch, engineTag()].join('-');
    this.#source = source;
    this.#modules = installedIn ?? join(file, '../../node_modules');
    this.#path = join(this.#modules, '.cache/testwire/code', name);
  }

  /** The code, if it is whole, is for this source, and can only have come from this user. */
  read(): Buffer | undefined {
    try {
      // Opening a named pipe would otherwise wait for a writer.
      const fd = fs.openSync(this.#path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
      try {
        return this.#codeIn(fd);
      } finally {
        fs.closeSync(fd);
      }
    } catch {
      return undefined;
    }
  }

  /** Replaces the file in one step. `compile` is called only if there is a place for its code. */
  write(compile: () => Buffer): void {
    const draft = `${this.#path}.${process.pid}`;
    try {
      // Folders that root made in a user's project would lock that user's tools out.
      if (this.#user !== undefined && fs.statSync(this.#modules).uid !== this.#user) return;
      fs.mkdirSync(dirname(draft), { recursive: true });
      const fd = fs.openSync(draft, 'wx', 0o600);
      try {
        const code = compile();
        fs.writeFileSync(fd, Buffer.concat([code, code, this.#source]));
        fs.renameSync(draft, this.#path);
      } finally {
        fs.closeSync(fd);
        fs.rmSync(draft, { force: true });
      }
    } catch {
      // The next program compiles the source again.
    }
  }

  #codeIn(fd: number): Buffer | undefined {
    const { uid, mode, size } = fs.fstatSync(fd);
    const isOwn = this.#user === undefined || (uid === this.#user && !(mode & WRITABLE_BY_OTHERS));
    const length = (size - this.#source.length) / 2;
    if (!isOwn || length <= 0 || !Number.isInteger(length)) return undefined;
    const code = Buffer.allocUnsafeSlow(length);
    const isWhole = fs.readSync(fd, code, 0, length, null) === length;
    return isWhole && goesOnWith(fd, [code, this.#source]) ? code : undefined;
  }
}

/** Reads through one small buffer, since the first touch of memory costs more than the reading. */
function goesOnWith(fd: number, parts: Buffer[]): boolean {
  const chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  return parts.every((part) => {
    for (let at = 0; at < part.length; at += CHUNK_BYTES) {
      const length = Math.min(CHUNK_BYTES, part.length - at);
      const read = fs.readSync(fd, chunk, 0, length, null);
      if (chunk.compare(part, at, at + length, 0, read) !== 0) return false;
    }
    return true;
  });
}

/**
 * V8 refuses code from another version of itself or from other flags, so each set of them gets a
 * file. Their values are left out, since those may be paths and patterns that never come again.
 */
function engineTag(): string {
  const options = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  const flags = options.match(/(?<!\S)--[\w-]+/g) ?? [];
  const text = process.versions.v8 + flags.join('');
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (hash * 31 + text.charCodeAt(at)) >>> 0;
  return hash.toString(36);
}
