import { shared } from '@testwire/events';
import { program } from '../process/originals.js';
import type { Host } from './host.js';
import { HostTest } from './host-test.js';

const hosts = shared('hosts.v1', (): Host[] => []);

/** These hide the exit code of a test's process. Unless one is joined, only a throw fails its test. */
const hidesExitCode =
  Symbol.for('jest-native-promise') in globalThis ||
  '__vitest_worker__' in globalThis ||
  /[\\/](?:\.?bin[\\/]_?mocha|mocha[\\/]lib)\b/.test(program ?? '');
let throwing: HostTest | undefined;

/**
 * Lets another test runner take the events of the default state, whenever it names a current test.
 * Hosts are asked in the order they were given.
 */
export function useHost(host: Host): void {
  hosts.push(host);
}

/** The test of another runner that is running, unless no such runner is in charge. */
export function currentHostTest(): HostTest | undefined {
  for (const host of hosts) {
    const test = host.currentTest();
    if (test) return test;
  }
  if (hidesExitCode) throwing ??= new HostTest({ fail: throwOnce });
  return throwing;
}

/** The next test must not find this failure in its level. */
function throwOnce(error: Error): never {
  throwing = undefined;
  throw error;
}
