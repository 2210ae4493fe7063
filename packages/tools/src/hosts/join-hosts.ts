import { shared } from '@testwire/events';
import { useHost } from '@testwire/test-state';
import { jestHost } from './jest.js';
import { mochaHost } from './mocha.js';
import { nodeTestHost } from './node-test.js';
import { vitestHost } from './vitest.js';

const joined = shared('joined-hosts.v1', () => ({ nodeTest: false, other: false }));

/**
 * Call it at import, which is while a host loads its file and before it starts the tests. Only
 * what is in this realm decides, since a spawned program inherits the environment.
 */
export function joinHosts(): void {
  const other = joined.other ? undefined : (jestHost() ?? vitestHost() ?? mochaHost());
  if (other) useHost(other);
  if (!joined.nodeTest) useHost(nodeTestHost());
  joined.other ||= other !== undefined;
  joined.nodeTest = true;
}
