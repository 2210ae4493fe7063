import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const MODULE = /^[ \t]*module[ \t]+"?([^\s"]+)/m;
/** Go leaves these out of `./...`, and JavaScript's are vast. */
const IGNORED = /^(?:[._]|(?:vendor|testdata|node_modules)$)/;
const MOST_FOLDERS = 2000;

/** The folders of the modules that hold `cwd` or lie below it, by name. The longest name is first. */
export function modulesAround(cwd: string): Map<string, string> {
  const modules = new Map<string, string>();
  for (const folder of [...foldersAbove(cwd), ...foldersBelow(cwd)]) {
    const name = moduleIn(folder);
    if (name !== undefined && !modules.has(name)) modules.set(name, folder);
  }
  return new Map([...modules].sort(([a], [b]) => b.length - a.length));
}

function foldersAbove(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersAbove(parent)];
}

/** The nearest come first. */
function foldersBelow(top: string): string[] {
  const folders = [top];
  for (const folder of folders) {
    if (folders.length >= MOST_FOLDERS) break;
    for (const name of foldersIn(folder)) folders.push(join(folder, name));
  }
  return folders.slice(1, MOST_FOLDERS);
}

function foldersIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !IGNORED.test(entry.name))
      .map(({ name }) => name);
  } catch {
    return [];
  }
}

function moduleIn(folder: string): string | undefined {
  const file = join(folder, 'go.mod');
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
    return MODULE.exec(readFileSync(file, 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}
