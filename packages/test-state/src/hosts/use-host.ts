import { shared } from '@testwire/events';
import type { Host } from './host.js';
import { HostTest } from './host-test.js';

const hosts = shared('hosts.v1', (): Host[] => []);

/** The sandbox of jest or vitest hides the exit code. Without a host, only a throw fails a test. */
const isSandboxed =
  Symbol.for('jest-native-promise') in globalThis || '__vitest_worker__' in globalThis;
const throwing = isSandboxed ? new HostTest({ fail: throwError }) : undefined;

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
  return throwing;
}

function throwError(error: Error): never {
  throw error;
}
