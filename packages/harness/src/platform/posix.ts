import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { holdingsOf } from './linux-holdings.js';
import type { Platform } from './platform.js';

export const posix: Platform = {
  detached: true,
  python: 'python3',
  terminateGroup: (pid) => void signalGroup(pid, 'SIGTERM'),
  killGroup: (pid) => void signalGroup(pid, 'SIGKILL'),
  isGroupAlive: (pid) => signalGroup(pid, 0),
  holdingsOf,
  isExecutable: (_path, mode) => (mode & 0o111) !== 0,
  interpreterAt: (path) => path,
  socketPath: (folder) => join(folder, 'socket'),
  // Only Linux needs them, and the kqueue of macOS does not report the end of one.
  makeFifos: (paths) =>
    process.platform === 'linux' &&
    spawnSync('mkfifo', paths, { env: process.env, stdio: 'ignore' }).status === 0,
};

/** Returns whether any process got the signal. */
function signalGroup(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-pid, signal);
  } catch {
    return false;
  }
}
