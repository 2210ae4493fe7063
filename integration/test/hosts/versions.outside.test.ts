import { join } from 'node:path';
import { installed, type Versions } from '../../../.config/runners/installed';
import { testCases, testFiles } from './host-tests';
import { type Host, jestHost, mochaHost, nodeHost, vitestHost } from './hosts';

const HOSTS: Record<string, { host: Host; program?: string; file: string }> = {
  jest: { host: jestHost, program: 'jest/bin/jest.js', file: 'a.test.cjs' },
  vitest: { host: vitestHost, program: 'vitest/vitest.mjs', file: 'a.test.js' },
  mocha: { host: mochaHost, program: 'mocha/bin/mocha.js', file: 'a.test.js' },
  node: { host: nodeHost, file: 'a.test.js' },
};

// The files beside this one try one version of each runner in every mode. These are the others.
const OTHERS: [Versions, string][] = [
  ['oldest', 'jest'],
  ['oldest', 'mocha'],
  ['middle', 'mocha'],
  ['middle', 'vitest'],
  ['newest', 'vitest'],
  ['newest', 'node'],
];

for (const [versions, runner] of OTHERS) {
  const own = installed(versions, runner);
  const { host, program, file } = HOSTS[runner];
  const command = program ? [join(own.modules, program), ...host.command.slice(1)] : [];
  describe(own.name, () => {
    testCases({ ...host, command, installed: own }, file, [file]);
    testFiles({ ...host, command, installed: own }, file, [file]);
  });
}
