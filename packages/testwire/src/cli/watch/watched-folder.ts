import { basename, dirname, sep } from 'node:path';
import { gitIgnored, type IsIgnored } from '@testwire/harness';

const TOOL_FOLDER = /^(?:node_modules|__pycache__|\.(?:git|hg|svn|jj|idea|DS_Store))$/;
/** The swap, backup and lock files of vim, Emacs and JetBrains' editors. */
const EDITOR_FILE = /^\..*\.sw[a-px]$|~$|^\.?#|___jb_\w+___$/;

export const isInside = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** A folder that is watched in full, apart from what git ignores and what belongs to tools. */
export class WatchedFolder {
  readonly path: string;
  #isIgnored: IsIgnored;

  constructor(path: string) {
    this.path = path;
    this.#isIgnored = gitIgnored(path, process.cwd());
  }

  /** Git answers only for the files that exist, so it must be asked again about new ones. */
  askGitAgain(): void {
    this.#isIgnored = gitIgnored(this.path, process.cwd());
  }

  covers(path: string, isFolder = false): boolean {
    if (path === this.path) return true;
    if (!isInside(this.path, path) || !this.covers(dirname(path), true)) return false;
    const name = basename(path);
    return !TOOL_FOLDER.test(name) && !EDITOR_FILE.test(name) && !this.#isIgnored(path, isFolder);
  }
}
