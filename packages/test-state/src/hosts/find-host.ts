import { shared } from '@testwire/events';
import type { Host } from './host.js';
import type { HostTest } from './host-test.js';
import { jestHost } from './jest.js';
import { mochaHost } from './mocha.js';
import { nodeTestHost } from './node-test.js';
import { vitestHost } from './vitest.js';

/**
 * Chosen at import, which is while a host loads its file and before it starts the tests. Only
 * what is in this realm decides, since a spawned program inherits the environment.
 */
const found = shared('host.v1', (): { host?: Host | undefined } => ({}));
found.host ??= jestHost() ?? vitestHost() ?? mochaHost();
const nodeTest = shared('node-test-host.v1', nodeTestHost);

/** The test of jest, vitest, mocha or node:test that is running, unless none of them is in charge. */
export function currentHostTest(): HostTest | undefined {
  return found.host?.currentTest() ?? nodeTest.currentTest();
}
