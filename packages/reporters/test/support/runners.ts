import { join } from 'node:path';
import { type Installed, installed, type Versions } from '../../../../.config/runners/installed';

export interface Runner extends Omit<Installed, 'modules'> {
  /** Left out for a runner that this repository has itself. */
  modules?: string;
  /** The arguments for `node` that run a project's `*.test.js` files with our reporter. */
  command: string[];
  type: 'commonjs' | 'module';
  /** Put before each test file, so that a case can be written once for several runners. */
  preamble: string;
  /** The name of its version of the suite in `fixtures/cart`. */
  cart: string;
}

/** Without `versions`, the jest that runs these tests. */
export function jestRunner(versions?: Versions): Runner {
  const own = versions && installed(versions, 'jest');
  const program = own ? join(own.modules, 'jest/bin/jest.js') : require.resolve('jest/bin/jest');
  return {
    ...(own ?? { name: 'jest 30', major: 30, node: process.execPath }),
    command: [program, '--reporters=@testwire/reporters/jest', '--ci'],
    type: 'commonjs',
    preamble: '',
    cart: 'jest.cjs',
  };
}

export function vitestRunner(versions: Versions): Runner {
  const own = installed(versions, 'vitest');
  return {
    ...own,
    command: [join(own.modules, 'vitest/vitest.mjs'), '--reporter=@testwire/reporters/vitest'],
    type: 'module',
    preamble:
      "import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';",
    cart: 'vitest.mjs',
  };
}

export function mochaRunner(versions: Versions): Runner {
  return {
    ...installed(versions, 'mocha'),
    command: [
      'node_modules/mocha/bin/mocha.js',
      '--reporter=@testwire/reporters/mocha',
      '*.test.js',
    ],
    type: 'commonjs',
    preamble: 'const [test, beforeAll, afterAll] = [it, before, after];',
    cart: 'mocha.cjs',
  };
}

/** Without `versions`, the Node that runs these tests. */
export function nodeRunner(versions?: Versions): Runner {
  const major = Number.parseInt(process.versions.node, 10);
  const running = { name: `node ${major}`, major, node: process.execPath };
  return {
    ...(versions ? installed(versions, 'node') : running),
    command: ['--test', '--test-reporter=@testwire/reporters/node-test'],
    type: 'module',
    preamble:
      "import { after as afterAll, afterEach, before as beforeAll, beforeEach, describe, test } from 'node:test';",
    cart: 'node-test.mjs',
  };
}
