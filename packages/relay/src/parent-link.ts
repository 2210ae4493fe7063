import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';
import { withoutStubs } from '@testwire/formatter/base';
import { INVITATION_KEY, type Invitation, type Link } from './link.js';
import { exit } from './originals.js';
import { PipeLink } from './pipe-link.js';
import { ThreadLink } from './thread-link.js';

/** The invitation to this thread or process, if it has one. It is not passed on to others. */
export function takeInvitation(): Invitation | undefined {
  if (!isMainThread) {
    const invitation = getEnvironmentData(INVITATION_KEY) as Invitation | undefined;
    setEnvironmentData(INVITATION_KEY, undefined as never);
    return invitation;
  }
  const invitation: Invitation = JSON.parse(process.env[INVITATION_KEY] ?? '{}');
  delete process.env[INVITATION_KEY];
  return invitation.parentPid === process.ppid ? invitation : undefined;
}

/** The link does not keep the member alive. */
export function linkToParent({ address }: Invitation): Link {
  if (typeof address === 'string') return new ThreadLink(address);

  const input = new Socket({ fd: address + 1, readable: true, writable: false }).unref();
  // With the parent gone, nobody would hear of the results.
  input.on('close', () => exit.call(process, 1));
  return new PipeLink(input, (text) => {
    try {
      // A synchronous write, so that even a kill loses nothing that was posted.
      withoutStubs(() => writeFileSync(address, text));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
    }
  });
}
