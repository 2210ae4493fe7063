import { type ChildProcess, type ForkOptions, fork, type StdioOptions } from 'node:child_process';
import type { Duplex } from 'node:stream';
import { captureTrace, TestState } from '@testwire/test-state';
import { INVITATION_KEY, type Invitation } from './link.js';
import { Member } from './member.js';
import { PipeLink } from './pipe-link.js';

/** Like `fork`, but the child is a member of the current test once it calls `joinParent`. */
export function startChild(
  file: string | URL,
  args: readonly string[] = [],
  options: ForkOptions = {},
): ChildProcess {
  const { scope } = TestState.default();
  const stdio = stdioOf(options);
  const invitation: Invitation = {
    address: stdio.length,
    wantsTrace: scope.wantsTrace,
    willWelcome: true,
    parentPid: process.pid,
  };
  const child = fork(file, args, {
    ...options,
    env: { ...(options.env ?? process.env), [INVITATION_KEY]: JSON.stringify(invitation) },
    stdio: [...stdio, 'pipe', 'pipe'],
  });

  const [up, down] = child.stdio.slice(stdio.length) as [Duplex, Duplex];
  const link = new PipeLink(up, (text) => down.write(text));
  // A child may exit before it has read a global event.
  down.on('error', () => {}).resume();
  const member = new Member({
    name: `the child ${file}`,
    trace: captureTrace(startChild),
    scope,
    link,
    kill: () => child.kill('SIGKILL'),
  });
  child.on('error', (error) => {
    if (child.pid === undefined) member.end({ error });
  });
  child.on('exit', (code, signal) => {
    link.poll();
    if (link.hasEnded) member.end({ code, signal });
    else up.on('close', () => member.end({ code, signal }));
  });
  return child;
}

/** The streams that `fork` would give the child, as a list. */
function stdioOf({
  silent,
  stdio = silent ? 'pipe' : 'inherit',
}: ForkOptions): Extract<StdioOptions, unknown[]> {
  return typeof stdio === 'string' ? [stdio, stdio, stdio, 'ipc'] : stdio;
}
