import { closeSync, constants, openSync, readSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import type { Command } from '@testwire/harness';
import type { PerlLauncher } from './perl-launcher.js';

const PRINT_FILE = 'fs.createReadStream(process.argv[1]).pipe(process.stdout)';

/**
 * How each file is run. Prove gives nearly all to Perl, which hands a script on by its `#!` line.
 * A file that the harness knows another interpreter for, such as `a.ts`, gets that one directly.
 */
export function commandChooser(
  exec: string | undefined,
  args: readonly string[],
  perl: PerlLauncher,
): (file: string, usual: Command) => Command {
  return (file, usual) => {
    const path = file.startsWith('-') ? `./${file}` : file;
    const itself = { program: basename(file) === file ? `./${file}` : file, args: [...args] };
    if (exec !== undefined) {
      // As in prove, quotes mean nothing here.
      const [program, ...switches] = exec.split(/\s+/).filter(Boolean);
      return program === undefined ? itself : { program, args: [...switches, path, ...args] };
    }
    const extension = extname(file).toLowerCase();
    if (extension === '.tap') return { program: process.execPath, args: ['-e', PRINT_FILE, path] };
    const start = startOf(file);
    if (!start.startsWith('#!') && (start.includes('\0') || extension === '.bat')) return itself;
    const [firstLine = ''] = start.split('\n', 1);
    const hasInterpreter = resolve(usual.program) !== resolve(file);
    const isPerl = /^#!.*\bperl/.test(firstLine) || usual.program === 'perl' || !hasInterpreter;
    return isPerl ? perl.commandFor([path, ...args], firstLine) : usual;
  };
}

/** Empty if the file cannot be read, which its interpreter will then say. */
function startOf(file: string): string {
  const bytes = Buffer.alloc(512);
  try {
    const fd = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      return bytes.toString('latin1', 0, readSync(fd, bytes, 0, bytes.length, 0));
    } finally {
      closeSync(fd);
    }
  } catch {
    return '';
  }
}
