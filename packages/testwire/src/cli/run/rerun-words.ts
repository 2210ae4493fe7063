import type { RunFlags } from './run-command.js';

/** The command that runs `file` again, with those of the typed flags that change how it runs. */
export function rerunWords(file: string, flags: RunFlags, args: readonly string[]): string[] {
  const each = (flag: string, values: string | string[] = []): string[] =>
    [values].flat().flatMap((value) => [flag, value]);
  return [
    ...(isOnPath() ? [] : ['npx']),
    'testwire',
    ...each('--exec', flags.exec),
    ...each('--import', flags.import),
    ...each('--node-arg', flags.nodeArgs),
    ...each('--isolation', flags.isolation),
    ...each('--encoding', flags.encoding),
    ...each('-I', flags.include),
    ...(flags.lib ? ['-l'] : []),
    ...(flags.merge === undefined ? [] : [flags.merge ? '--merge' : '--no-merge']),
    // Such a name would be taken for a flag or a command.
    /^(?:-|(?:run|read|dump|help|::)$)/.test(file) ? `./${file}` : file,
    ...(args.length > 0 ? ['::', ...args] : []),
  ];
}

/** A package manager puts a project's own commands on the PATH only while it runs one. */
export function isOnPath(): boolean {
  return !process.env.npm_config_user_agent && !process.argv[1]?.includes('node_modules');
}
