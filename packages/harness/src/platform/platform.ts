import { posix } from './posix.js';
import { windows } from './windows.js';

/** All that differs between operating systems. A group is a program and what it has started. */
export interface Platform {
  /** The `detached` option that makes a new process the head of a group. */
  readonly detached: boolean;
  readonly python: string;
  /** Asks the group of `pid` to end. */
  terminateGroup(pid: number): void;
  killGroup(pid: number): void;
  isGroupAlive(pid: number): boolean;
  /** What the head of a group can be seen to hold open, as in `a server on port 8080`. */
  holdingsOf(pid: number): string[];
  /** `mode` is that of the file's stats. */
  isExecutable(path: string, mode: number): boolean;
  /** What to start for the interpreter that a shebang line names. */
  interpreterAt(path: string): string;
  /** Where a local socket can listen, given a private folder. */
  socketPath(folder: string): string;
  /** Makes a named pipe at each path. Returns false where that cannot be done. */
  makeFifos(paths: readonly string[]): boolean;
}

export const platform: Platform = process.platform === 'win32' ? windows : posix;
