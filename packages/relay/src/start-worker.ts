import { randomUUID } from 'node:crypto';
import { setEnvironmentData, Worker, type WorkerOptions } from 'node:worker_threads';
import { captureTrace, TestState } from '@testwire/test-state';
import { INVITATION_KEY, type Invitation } from './link.js';
import { Member } from './member.js';
import { ThreadLink } from './thread-link.js';

/** Like `new Worker`, but the worker is a member of the current test once it calls `joinParent`. */
export function startWorker(file: string | URL, options?: WorkerOptions): Worker {
  const { scope } = TestState.default();
  const address = `testwire-relay:${randomUUID()}`;
  const link = new ThreadLink(address);
  let worker: Worker;
  try {
    setEnvironmentData(INVITATION_KEY, {
      address,
      wantsTrace: scope.wantsTrace,
      willWelcome: true,
    } satisfies Invitation);
    worker = new Worker(file, options);
  } catch (error) {
    link.close();
    throw error;
  } finally {
    setEnvironmentData(INVITATION_KEY, undefined as never);
  }

  const member = new Member({
    name: options?.eval ? 'the worker' : `the worker ${file}`,
    trace: captureTrace(startWorker),
    scope,
    link,
    kill: () => worker.terminate(),
  });
  worker.on('error', (error) => {
    link.poll();
    member.end({ error });
  });
  worker.on('exit', (code) => {
    link.poll();
    member.end({ code });
    link.close();
  });
  return worker;
}
