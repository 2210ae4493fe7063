import { existsSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep, win32 } from 'node:path';
import { modulesAround } from './modules.js';

const MOST_REMEMBERED = 1000;

/** Finds the file that Go means. It gives only its base name, or a path on the machine that built it. */
export class SourcePaths {
  readonly #cwd: string;
  readonly #found = new Map<string, string>();
  /** The folder of each module. Nobody looks for them until a place is needed. */
  #modules: Map<string, string> | undefined;

  constructor(cwd: string) {
    this.#cwd = resolve(cwd);
  }

  /** The path from the working directory to `file` of the package `home`, or else `file` itself. */
  locate(file: string, home: string): string {
    const key = `${home}\n${file}`;
    if (this.#found.size >= MOST_REMEMBERED) this.#found.clear();
    const path = this.#found.get(key) ?? this.#search(file, home);
    this.#found.set(key, path);
    return path;
  }

  #search(file: string, home: string): string {
    const folder = this.#folderOf(home);
    // The Windows form takes either kind of slash.
    const inPackage = folder && join(folder, win32.basename(file));
    const path = [isAbsolute(file) && file, inPackage].find((it) => it && existsSync(it));
    if (!path) return file;
    const fromHere = relative(this.#cwd, path);
    return fromHere.startsWith(`..${sep}`) ? path : fromHere.replaceAll(sep, '/');
  }

  #folderOf(home: string): string | undefined {
    this.#modules ??= modulesAround(this.#cwd);
    // One module may lie in another, so the longest name comes first.
    const [name, folder] = [...this.#modules].find(([it]) => `${home}/`.startsWith(`${it}/`)) ?? [];
    return folder && join(folder, home.slice(name?.length));
  }
}
