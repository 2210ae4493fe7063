import { posix } from 'node:path';
import { shellWords } from '@testwire/formatter';
import { isTestFolder } from './test-names.js';

/** From so many folders in one, a pattern stands for them all. */
const MANY = 3;

/**
 * Says how to leave out `files`, and none of `tests`. Both are paths from the project, with `/`.
 * The patterns that are `inForce` are repeated, since a flag replaces the setting.
 */
export function excludeNote(
  files: readonly string[],
  tests: readonly string[],
  inForce: readonly string[],
): string {
  const patterns = [...inForce, ...patternsFor(files, new Set(tests.flatMap(foldersOf)))];
  const [subject, object] =
    files.length === 1
      ? ['1 file that was found prints', 'it is not a test, leave it']
      : [`${files.length} files that were found print`, 'they are not tests, leave them'];
  const setting = patterns.map((pattern) => JSON.stringify(pattern)).join(', ');
  return [
    `${subject} no test. If ${object} out with`,
    `  ${shellWords(patterns.flatMap((pattern) => ['--exclude', pattern]))}`,
    'or in package.json with',
    `  "testwire": { "exclude": [${setting}] }`,
  ].join('\n');
}

function patternsFor(files: readonly string[], withTests: ReadonlySet<string>): string[] {
  const isSpare = (folder: string): boolean =>
    !withTests.has(folder) && !isTestFolder(posix.basename(folder)) && !folder.endsWith('..');
  const groups = groupsOf(files, (file) => foldersOf(file).find(isSpare) ?? file);
  const folders = [...groups].flatMap(([path, [first]]) => (path === first ? [] : path));
  const parentsOfTests = new Set(Array.from(withTests, (folder) => posix.dirname(folder)));
  const patterns: string[] = [];
  for (const [parent, children] of groupsOf(folders, posix.dirname)) {
    if (children.length < MANY || parent === '.' || parentsOfTests.has(parent)) continue;
    patterns.push(`${escaped(parent)}/*/`);
    for (const child of children) groups.delete(child);
  }
  // The folder of a single file is no shorter, and would hide the tests that are put there later.
  for (const [path, [first = path, second]] of groups)
    patterns.push(anchored(second ? path : first));
  return patterns.sort();
}

/** Outermost first. */
function foldersOf(file: string): string[] {
  const names = file.split('/');
  return names.slice(1).map((_, at) => names.slice(0, at + 1).join('/'));
}

function groupsOf(
  paths: readonly string[],
  keyOf: (path: string) => string,
): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of paths) {
    const key = keyOf(path);
    if (!groups.get(key)?.push(path)) groups.set(key, [path]);
  }
  return groups;
}

/** A pattern without a slash would match at any depth. */
function anchored(path: string): string {
  return path.includes('/') ? escaped(path) : `/${escaped(path)}`;
}

/** What a report cannot print, or `ignore` cannot escape, is matched by a wildcard. */
function escaped(path: string): string {
  return path.replace(/[\p{Cc}\p{Cf}\u2028\u2029\\?]| $/gu, '?').replace(/^[#!]|[*[\]]/g, '\\$&');
}
