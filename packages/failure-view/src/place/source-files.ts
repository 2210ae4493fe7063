import { realProcess, withoutStubs } from '@testwire/formatter/base';

const LARGEST_BYTES = 2_000_000;

/** Failures come file by file, so the latest is enough. It may be edited between two runs. */
let latest: { version: string; lines: string[] | undefined } | undefined;

/** The lines of `file`. A relative path is tried in the working directory, then beside `testFile`. */
export function linesOfFile(file: string, testFile: string): string[] | undefined {
  const { dirname } = realProcess.getBuiltinModule('node:path');
  return withoutStubs(() => readLines('.', file) ?? readLines(dirname(testFile), file));
}

/** The path comes from a test's output, and may name a pipe, a device or a huge binary. */
function readLines(folder: string, file: string): string[] | undefined {
  const fs = realProcess.getBuiltinModule('node:fs');
  try {
    const whole = realProcess.getBuiltinModule('node:path').resolve(folder, file);
    const stats = fs.statSync(whole, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size === 0 || stats.size > LARGEST_BYTES) return undefined;
    const version = `${stats.mtimeMs} ${stats.size} ${whole}`;
    if (latest?.version !== version)
      latest = { version, lines: linesIn(fs.readFileSync(whole, 'utf8')) };
    return latest.lines;
  } catch {
    return undefined;
  }
}

function linesIn(text: string): string[] | undefined {
  return text.includes('\0') ? undefined : text.replace(/^\ufeff|\r?\n$/g, '').split(/\r?\n/);
}
