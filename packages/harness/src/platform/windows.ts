import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import type { Platform } from './platform.js';

/** Windows has no signal that asks a program to end, and knows a group only while its head lives. */
export const windows: Platform = {
  detached: false,
  python: 'python',
  terminateGroup: killTree,
  killGroup: killTree,
  isGroupAlive: isAlive,
  holdingsOf: () => [],
  isExecutable: (path) => /\.(?:exe|com)$/i.test(path),
  interpreterAt: (path) => (path.startsWith('/') ? basename(path) : path),
  socketPath: (folder) => `\\\\.\\pipe\\${basename(folder)}`,
  makeFifos: () => false,
};

function killTree(pid: number): void {
  if (!isAlive(pid)) return;
  spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore', windowsHide: true });
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
