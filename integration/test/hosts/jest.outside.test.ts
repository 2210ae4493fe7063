import { testCases, testFiles } from './host-tests';
import { jestHost } from './hosts';

const esm = { ...jestHost, command: ['--experimental-vm-modules', ...jestHost.command] };

describe('in workers', () => testCases(jestHost, 'a.test.cjs', ['--maxWorkers=2'], ['b.test.cjs']));
describe('as ESM', () => testCases(esm, 'a.test.js', []));
describe('in jsdom, without globals', () =>
  testCases(jestHost, 'a.test.cjs', ['--env=jsdom', '--injectGlobals=false']));
describe('a file', () => testFiles(jestHost, 'a.test.cjs', []));
