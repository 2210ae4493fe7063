import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Ignore } from 'ignore';
import { ignoreRules } from './ignore-rules.js';
import { slashPath } from './slash-path.js';

/** Git sets them for a hook, and with them takes the working directory for the top of the tree. */
const HOOK_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_COMMON_DIR'];
const FATAL = 128;

/** Takes an absolute path whose folder is not ignored. */
export type IsIgnored = (path: string, isFolder: boolean) => boolean;

/**
 * What git ignores below `folder`. Only git knows what is tracked in spite of a rule; without it,
 * or outside a repository, the `.gitignore` files from `project` down decide. A folder that is
 * itself ignored was asked for all the same, so then only the rules inside it count.
 */
export function gitIgnored(folder: string, project: string): IsIgnored {
  const { status } = git(folder, 'check-ignore', '--quiet', '--no-index', '.');
  if (status === 0) return fromIgnoreFiles(folder);
  const listed =
    status === 1 &&
    git(folder, 'ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory');
  if (listed && listed.status === 0) {
    const paths = listed.stdout.split('\0').filter(Boolean);
    const ignored = new Set(paths.map((path) => resolve(folder, path)));
    return (path) => ignored.has(path);
  }
  if (slashPath(project, folder).startsWith('..')) return fromIgnoreFiles(folder);
  const isIgnored = fromIgnoreFiles(project);
  return folder !== project && isIgnored(folder, true) ? fromIgnoreFiles(folder) : isIgnored;
}

function git(cwd: string, ...args: string[]): { status: number | null; stdout: string } {
  const run = (env: NodeJS.ProcessEnv): ReturnType<typeof git> =>
    spawnSync('git', args, { cwd, env, encoding: 'utf8', maxBuffer: Infinity, windowsHide: true });
  const own = Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.includes(name));
  const result = run(Object.fromEntries(own));
  // A work tree without a `.git` of its own is known only by those variables.
  return result.status === FATAL && process.env.GIT_WORK_TREE ? run(process.env) : result;
}

function fromIgnoreFiles(top: string): IsIgnored {
  const known = new Map<string, Ignore | undefined>();
  const rulesIn = (folder: string): Ignore | undefined => {
    if (!known.has(folder)) {
      const file = join(folder, '.gitignore');
      known.set(folder, existsSync(file) ? ignoreRules(readFileSync(file, 'utf8')) : undefined);
    }
    return known.get(folder);
  };
  return (path, isFolder) => {
    // The nearest rule that speaks of the path wins.
    for (let folder = dirname(path); ; folder = dirname(folder)) {
      const match = rulesIn(folder)?.test(slashPath(folder, path) + (isFolder ? '/' : ''));
      if (match?.ignored || match?.unignored) return match.ignored;
      if (folder === top || folder === dirname(folder)) return false;
    }
  };
}
