import { existsSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { languageOf } from '../launch/language-of.js';
import { runnersOf } from '../launch/runners-of.js';
import { isProgram } from './is-program.js';
import { slashPath } from './slash-path.js';
import { SHARED_TEST_FOLDERS, TEST_FOLDERS } from './test-names.js';

const isNamedTest = (path: string): boolean => /.\.test\../.test(basename(path));

/**
 * The tests among the files of a project: `*.test.*`, the programs under `test/` and `t/`, and the
 * specs that are written for Testwire.
 */
export function testsOfProject(folder: string, files: string[]): string[] {
  const folders = TEST_FOLDERS.map((name) => join(folder, name, '/'));
  const isInTestFolder = (path: string): boolean => folders.some((it) => path.startsWith(it));
  return files.filter((path) =>
    isNamedTest(path) || isInTestFolder(path) ? isProgram(path) : isOurSpec(folder, path),
  );
}

/**
 * The tests among the files of a folder that was named. That is every program, unless it would
 * run a project's scripts, or the sources that stand beside their `*.test.*` files.
 */
export function testsOfFolder(folder: string, files: string[], project: string): string[] {
  const names = [...slashPath(project, folder).split('/'), basename(folder)];
  if (names.some((name) => TEST_FOLDERS.includes(name))) return files.filter(isProgram);
  if (isProject(folder)) return testsOfProject(folder, files);

  const programs = files.filter(isProgram);
  const marked = new Set(programs.filter(isNamedTest).map(familyOf));
  return programs.filter(
    (path) => isNamedTest(path) || !marked.has(familyOf(path)) || isOurSpec(project, path),
  );
}

export function isProject(folder: string): boolean {
  return ['package.json', '.git', ...TEST_FOLDERS].some((name) => existsSync(join(folder, name)));
}

/** A program that is named or placed as a test, but in a way that other runners claim too. */
export function isSpec(project: string, path: string): boolean {
  // Most files of a project are spared the rest.
  if (!/\.spec\.|tests/.test(path)) return false;
  const folders = slashPath(project, path).split('/').slice(0, -1);
  const isPlaced = folders.some((name) => SHARED_TEST_FOLDERS.includes(name));
  return (isPlaced || /.\.spec\../.test(basename(path))) && isProgram(path);
}

function isOurSpec(project: string, path: string): boolean {
  if (!isSpec(project, path) || familyOf(path) !== 'javascript') return false;
  const runners = runnersOf(path);
  return runners.size === 1 && runners.has('testwire');
}

function familyOf(path: string): string {
  const language = languageOf(path);
  return language === 'typescript' ? 'javascript' : (language ?? extname(path));
}
