import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { Harness, type HarnessOptions } from '@testwire/harness';

export interface Outcome {
  stdout: string;
  stderr: string;
  failed: boolean;
}

export function runNode(
  cwd: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<Outcome> {
  const options = { cwd, env: { ...process.env, XDG_CACHE_HOME: join(cwd, '.cache'), ...env } };
  return new Promise((resolve) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ stdout: stdout.trim(), stderr, failed: error !== null }),
    );
  });
}

/** Runs `file` as the harness would. */
export function runFile(
  directory: string,
  file: string,
  { env, ...options }: HarnessOptions = {},
): Promise<Outcome> {
  return runNode(directory, new Harness({ directory, ...options }).commandFor(file).args, env);
}
