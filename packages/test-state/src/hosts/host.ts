import type { HostTest } from './host-test.js';

/** Another test runner, in one of whose files we have been loaded. */
export interface Host {
  /** The test or hook that the calling code belongs to, or else one that stands for the file. */
  currentTest(): HostTest | undefined;
}

/** How to tell a host about one of its tests. Both may also be called once the test is over. */
export interface HostReport {
  fail(error: Error): void;
  /** Shows a comment or a warning. It goes to the console otherwise. */
  note?(text: string): void;
}
