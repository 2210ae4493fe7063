import { delimiter, resolve } from 'node:path';
import { GREP_VARIABLE, LEAN_VARIABLE } from '@testwire/harness-fact';

/** Each of these would make a program print something other than what the harness reads. */
const WITHHELD = [
  'TESTWIRE_FORMATTER',
  'TB2_FORMATTER_CLASS',
  'TESTWIRE_HARNESS_PID',
  GREP_VARIABLE,
  LEAN_VARIABLE,
  'NODE_TEST_CONTEXT',
];

/** The environment of every test program. */
export function environmentFor(
  directory: string,
  include: readonly string[] = [],
  added: Readonly<NodeJS.ProcessEnv> = {},
): NodeJS.ProcessEnv {
  // What Python still holds in its buffer is lost at a timeout, the last test with it.
  const env: NodeJS.ProcessEnv = { PYTHONUNBUFFERED: '1', ...process.env, ...added };
  env.HARNESS_ACTIVE = '1';
  for (const name of WITHHELD) delete env[name];
  if (include.length > 0) {
    const folders = include.map((folder) => resolve(directory, folder));
    env.PERL5LIB = [...folders, env.PERL5LIB].filter(Boolean).join(delimiter);
  }
  return env;
}
