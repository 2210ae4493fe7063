// What is known of the repository around the working directory.
import { realProcess } from '@testwire/formatter/base';

/** The repository may be a whole home folder. */
const LONGEST_WAIT_MS = 5000;

/** Git is asked once, and only when a failure names a file that is not where it should be. */
let listed: { root: string; byName: Map<string, string[]> } | undefined;

/** Outside any repository, the working directory. */
export function repositoryRoot(): string {
  const { existsSync } = realProcess.getBuiltinModule('node:fs');
  const { dirname, join, resolve } = realProcess.getBuiltinModule('node:path');
  const { GITHUB_WORKSPACE, CI_PROJECT_DIR } = realProcess.env;
  // A checkout that was downloaded as an archive has no `.git`.
  const checkouts = [GITHUB_WORKSPACE, CI_PROJECT_DIR].map((path) => path && resolve(path));
  for (let folder = realProcess.cwd(); ; folder = dirname(folder)) {
    if (checkouts.includes(folder) || existsSync(join(folder, '.git'))) return folder;
    if (folder === dirname(folder)) return realProcess.cwd();
  }
}

/** Whether a file or a frame belongs to Node or to an installed package. */
export function isForeign(text: string): boolean {
  return /(?:^|[( ])node:|(?:^|[\\/( ])node_modules[\\/]/.test(text);
}

/** The absolute paths of the files called `name` that git does not ignore. There are none without git. */
export function filesNamed(name: string): string[] {
  const root = repositoryRoot();
  if (listed?.root !== root) {
    listed = { root, byName: new Map() };
    for (const file of new Set(filesInGit(root))) {
      const own = file.slice(file.lastIndexOf('/') + 1);
      const namesakes = listed.byName.get(own) ?? [];
      namesakes.push(`${root}/${file}`);
      listed.byName.set(own, namesakes);
    }
  }
  return listed.byName.get(name) ?? [];
}

function filesInGit(cwd: string): string[] {
  const { execFileSync } = realProcess.getBuiltinModule('node:child_process');
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  try {
    return String(
      execFileSync('git', args, {
        cwd,
        stdio: 'pipe',
        maxBuffer: Infinity,
        timeout: LONGEST_WAIT_MS,
      }),
    ).split('\0');
  } catch {
    return [];
  }
}
