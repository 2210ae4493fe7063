// The entry of a bundle for the harness, which loads it only if there is TypeScript to run.
import { compile } from './compile/compile.js';
import { readText } from './files.js';
import { fs } from './real-fs.js';
import { formatOf } from './resolve/manifest.js';

/** Puts a file into the cache. Starting esbuild takes longer than that, and is then done only once. */
export function precompile(path: string): void {
  try {
    const file = fs.realpathSync(path);
    compile(file, readText(file), formatOf(file));
  } catch {
    // The program that loads the file meets the same error, and reports it.
  }
}
