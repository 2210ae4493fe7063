import type ignore from 'ignore';
import { load } from '../load.js';
import { slashPath } from './slash-path.js';

/** Lines in the syntax of `.gitignore`. The paths they test use `/`, and a folder's ends in one. */
export function ignoreRules(lines: string | readonly string[]): ignore.Ignore {
  const create = load('ignore') as typeof ignore;
  return create({ ignorecase: false, allowRelativePaths: true }).add(lines);
}

/** Whether the patterns of `exclude` cover an absolute path. */
export function excludedBy(
  exclude: readonly string[],
  project: string,
): (path: string, isFolder: boolean) => boolean {
  if (exclude.length === 0) return () => false;
  const rules = ignoreRules(exclude);
  return (path, isFolder) => rules.ignores(slashPath(project, path) + (isFolder ? '/' : ''));
}
