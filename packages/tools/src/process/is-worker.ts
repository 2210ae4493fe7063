import { process } from './originals.js';

/** Node disables `abort` in a worker. Asking `worker_threads` would add a tenth to a program's start. */
export function isWorker(): boolean {
  return 'disabled' in process.abort;
}
