import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { shellWords } from '@testwire/formatter';
import { type Runner, runnersOf } from '../launch/runners-of.js';

const COMMANDS: Partial<Record<Runner, string[]>> = {
  jest: ['npx', 'jest', '--reporters=@testwire/reporters/jest', '--'],
  vitest: ['npx', 'vitest', 'run', '--reporter=@testwire/reporters/vitest'],
  mocha: ['npx', 'mocha', '--reporter=@testwire/reporters/mocha'],
  pytest: ['testwire', '--exec', 'pytest --tap'],
};
/** Their globals are much the same, so what is installed tells more than the source. */
const ALIKE: readonly Runner[] = ['jest', 'mocha'];

/** How to run `file`, if it is written for a runner without which it is no program. */
export function runnerAdvice(file: string, directory: string): string | undefined {
  const runners = [...runnersOf(resolve(directory, file))];
  const seeming = runners.find((runner) => COMMANDS[runner]);
  if (!seeming) return undefined;
  const isInstalled = (name: Runner): boolean => existsSync(join(directory, 'node_modules', name));
  const runner =
    (ALIKE.includes(seeming) && [seeming, ...ALIKE, 'vitest' as const].find(isInstalled)) ||
    seeming;
  const adapter = runner === 'pytest' ? 'pytest-tap' : '@testwire/reporters';
  const command = shellWords([...(COMMANDS[runner] ?? []), file]);
  return `it is written for ${runner}; install ${adapter} and run: ${command}`;
}
