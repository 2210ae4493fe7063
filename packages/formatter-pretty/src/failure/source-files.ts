import { realProcess, withoutStubs } from '@testwire/formatter/base';

const fs = realProcess.getBuiltinModule('node:fs');
const path = realProcess.getBuiltinModule('node:path');

const LARGEST_BYTES = 2_000_000;
const MOST_KEPT = 8;

/** The lines of the source files that the failures of one test file point to. */
export class SourceFiles {
  readonly #folders: string[];
  readonly #kept = new Map<string, string[] | undefined>();

  /** A relative path is tried in the working directory, and then beside `testFile`. */
  constructor(testFile: string) {
    this.#folders = ['.', path.dirname(testFile)];
  }

  linesOf(file: string): string[] | undefined {
    if (this.#kept.has(file)) return this.#kept.get(file);
    let lines: string[] | undefined;
    for (const folder of this.#folders) lines ??= withoutStubs(() => readLines(folder, file));
    if (this.#kept.size >= MOST_KEPT) this.#kept.clear();
    this.#kept.set(file, lines);
    return lines;
  }
}

/** The path comes from a test's output, and may name a pipe, a device or a huge binary. */
function readLines(folder: string, file: string): string[] | undefined {
  try {
    const whole = path.resolve(folder, file);
    const stats = fs.statSync(whole);
    if (!stats.isFile() || stats.size === 0 || stats.size > LARGEST_BYTES) return undefined;
    const text = fs.readFileSync(whole, 'utf8');
    return text.includes('\0') ? undefined : text.replace(/^\ufeff|\r?\n$/g, '').split(/\r?\n/);
  } catch {
    return undefined;
  }
}
