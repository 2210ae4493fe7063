import { Descriptor } from '../base/descriptor.js';
import { realProcess } from '../base/index.js';
import { cannotWrite, type Output } from './output.js';
import { ScratchFile, scratchPath } from './scratch-file.js';
import { Spool } from './spool.js';

const fs = realProcess.getBuiltinModule('node:fs');
const { dirname } = realProcess.getBuiltinModule('node:path');

/** A regular file. Until `commit` puts it in place whole, nothing of it can be seen on disk. */
export class FileOutput implements Output {
  readonly #name: string;
  readonly #path: string;
  readonly #spool = new Spool();
  #failure: { error: unknown } | undefined;

  /** `path` is `name` with its links resolved. Throws if it could not be written now. */
  constructor(name: string, path: string) {
    this.#name = name;
    this.#path = path;
    let folder = dirname(path);
    while (!fs.existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
    if (fs.existsSync(path)) fs.accessSync(path, fs.constants.W_OK);
    new ScratchFile(folder).close();
  }

  /** A full disk spoils this file, but neither the run nor its other reports. */
  write(_destination: 'out' | 'err', text: string): void {
    try {
      if (!this.#failure) this.#spool.write(text);
    } catch (error) {
      this.#failure = { error };
    }
  }

  commit(): void {
    try {
      if (this.#failure) throw this.#failure.error;
      fs.mkdirSync(dirname(this.#path), { recursive: true });
      this.#replace();
    } catch (error) {
      this.discard();
      throw cannotWrite(this.#name, error);
    }
  }

  discard(): void {
    this.#spool.clear();
  }

  #replace(): void {
    const temporary = scratchPath(dirname(this.#path));
    const old = fs.statSync(this.#path, { throwIfNoEntry: false });
    const fd = fs.openSync(temporary, 'wx');
    try {
      try {
        if (old) fs.fchmodSync(fd, old.mode);
        const descriptor = new Descriptor(fd);
        for (const text of this.#spool.drain()) descriptor.write(text);
      } finally {
        fs.closeSync(fd);
      }
      fs.renameSync(temporary, this.#path);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  }
}
