import { existsSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { fileStart } from '../launch/file-start.js';
import { languageOf } from '../launch/language-of.js';
import { shebangOf } from '../launch/shebang.js';
import { platform } from '../platform/platform.js';
import { rawPath } from './raw-path.js';

/** Files that look like programs but are only ever loaded by one. */
const LIBRARY = /(?:\.d\.[cm]?ts|[\\/]__init__\.py|\.(?:pm|node|dylib|dll|o|so(?:\.\d+)*))$/;
const PERL_HELPER = /[\\/]t[\\/]lib[\\/].*\.pl$/;
/** What editors and merges leave beside a program. */
const LEFTOVER = /(?:[~#]|\.(?:bak|orig|rej))$/;
/** The first bytes of ELF, Mach-O and Windows programs. */
const BINARY = /^(?:7f454c46|c[ef]faedfe|cafebabe|4d5a)/;

/** Whether a file that was found in a folder is something to run. */
export function isProgram(path: string): boolean {
  if (LIBRARY.test(path) || PERL_HELPER.test(path) || LEFTOVER.test(path)) return false;
  if (languageOf(path) || shebangOf(path)) return true;
  const raw = rawPath(path);
  // A link may lead nowhere, or in a loop.
  const mode = existsSync(raw) ? statSync(raw).mode : 0;
  // On some file systems every file is executable, so the bit alone says too little.
  return (
    platform.isExecutable(path, mode) &&
    (extname(path) === '' || BINARY.test(fileStart(path).toString('hex', 0, 4)))
  );
}
