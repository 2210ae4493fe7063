import { TestState } from '@testwire/test-state';
import { activity } from '../runner/activity.js';
import { timers } from '../timers.js';
import { process } from './originals.js';
import { reusedProcess } from './reused-process.js';

const CHECK_MS = 1000;
const MOST_NAMED = 5;

/** The parts of a server, a socket, a child process or a watcher that tell which it is. */
interface Handle {
  pid?: number;
  spawnfile?: string;
  listening?: boolean;
  remoteAddress?: string;
  remotePort?: number;
  address?(): string | { port: number } | null;
}

const NAMES: Record<string, string> = {
  Timeout: 'a timer (setInterval or setTimeout)',
  Immediate: 'a chain of setImmediate calls',
  FSEventWrap: 'a file watcher',
  StatWatcher: 'a file watcher',
  MessagePort: 'a worker or a message port',
  UDPWrap: 'a UDP socket',
};

/** Tells `onIdle` what holds the event loop, whenever no test has run for a while. */
export function watchKeepAlive(onIdle: (holders: string[]) => void): void {
  let eventsSeen = -1;
  const check = (): void => {
    const { eventCount, resultCount, plan } = TestState.default().scope.top.ec.history;
    const isQuiet = activity.running.length === 0 && eventCount === eventsSeen;
    eventsSeen = eventCount;
    if (isQuiet && resultCount >= Math.max(1, plan?.count ?? 0)) onIdle(holders());
  };
  const timer = timers.setInterval(check, CHECK_MS).unref();
  reusedProcess?.adoptTimer(timer);
}

function holders(): string[] {
  const internals = process as { _getActiveHandles?(): Handle[] };
  const handles = (internals._getActiveHandles?.() ?? []).flatMap((it) => nameOf(it) ?? []);
  const others = (process.getActiveResourcesInfo?.() ?? []).flatMap((type) => NAMES[type] ?? []);
  const names = [...new Set([...handles, ...others])].slice(0, MOST_NAMED);
  return names.length > 0 ? names : ['something that Node does not name, such as a worker'];
}

/** A pipe goes unnamed: it is a standard stream, or belongs to a child process. */
function nameOf(handle: Handle): string | undefined {
  const { pid, spawnfile, listening, remoteAddress, remotePort } = handle;
  if (spawnfile) return `the child process ${pid} (${spawnfile})`;
  if (remoteAddress) return `a connection to ${remoteAddress} port ${remotePort}`;
  const address = listening ? handle.address?.() : undefined;
  if (!address) return undefined;
  return `a server on ${typeof address === 'string' ? address : `port ${address.port}`}`;
}
