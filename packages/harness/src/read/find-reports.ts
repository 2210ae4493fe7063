import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { messageOf, TestwireError } from '@testwire/events';
import { load } from '../load.js';
import { isReport } from './is-report.js';

export interface FoundReports {
  /** For `readFiles`, in order. */
  files: string[];
  /** For its option of that name: a line for each folder of which some files are left out. */
  notes: string[];
}

const NEVER_SEARCHED = ['node_modules', '.git'];
const MOST_NAMED = 10;

/**
 * The inputs that files, folders and globs stand for. A folder gives those of its files, at any
 * depth, that hold results. Throws if a folder or a glob gives none.
 */
export function findReports(
  paths: readonly string[],
  { encoding }: { encoding?: string | undefined } = {},
): FoundReports {
  const found: FoundReports = { files: [], notes: [] };
  const seen = new Set(paths.filter((path) => !isFolder(path)).map((path) => resolve(path)));
  for (const path of paths) {
    const matches = existsSync(path) ? undefined : matchesOf(path);
    if (!matches && !isFolder(path)) {
      found.files.push(path);
      continue;
    }
    const [files, others]: [string[], string[]] = [[], []];
    for (const match of matches ?? [path]) {
      if (!isFolder(match)) files.push(match);
      else
        for (const file of filesIn(match)) (isReport(file, encoding) ? files : others).push(file);
    }
    if (files.length === 0) throw new TestwireError('NO_INPUT', nothingIn(path, matches, others));
    for (const file of files) {
      if (!seen.has(resolve(file))) found.files.push(file);
      seen.add(resolve(file));
    }
    const leftOut = [...new Set(others)].filter((file) => !seen.has(resolve(file)));
    if (leftOut.length > 0)
      found.notes.push(`Files that are not test reports were left out: ${listOf(leftOut)}`);
  }
  return found;
}

/** Undefined if `pattern` is no glob. */
function matchesOf(pattern: string): string[] | undefined {
  if (pattern === '-' || pattern === '') return undefined;
  const { globSync, isDynamicPattern } = load('tinyglobby') as typeof import('tinyglobby');
  if (!isDynamicPattern(pattern)) return undefined;
  const unnamed = NEVER_SEARCHED.filter((name) => !pattern.split('/').includes(name));
  return globSync(pattern, {
    absolute: isAbsolute(pattern),
    onlyFiles: false,
    expandDirectories: false,
    ignore: unnamed.map((name) => `**/${name}/**`),
  }).sort();
}

/** A broken link is listed, so that it fails if it is named like a report. */
function filesIn(folder: string, visited = new Set<string>()): string[] {
  let names: string[];
  try {
    const real = realpathSync(folder);
    names = visited.has(real) ? [] : readdirSync(folder).sort();
    visited.add(real);
  } catch (cause) {
    const message = `Cannot read the folder ${folder}: ${messageOf(cause)}`;
    throw new TestwireError('FOLDER_NOT_READABLE', message, { cause });
  }
  return names
    .filter((name) => !NEVER_SEARCHED.includes(name))
    .map((name) => join(folder, name))
    .flatMap((path) => (isFolder(path) ? filesIn(path, visited) : path));
}

function isFolder(path: string): boolean {
  return path !== '-' && existsSync(path) && statSync(path).isDirectory();
}

function nothingIn(path: string, matches: string[] | undefined, others: string[]): string {
  if (matches?.length === 0) return `No file matches ${path}.`;
  return `Found no test report in ${path}${others.length > 0 ? `, only ${listOf(others)}` : ''}.`;
}

function listOf(files: readonly string[]): string {
  const more = files.length - MOST_NAMED;
  return files.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
