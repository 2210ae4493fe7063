import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { shorten } from '@testwire/events';

const LISTENING = '0A';
const LONGEST_COMMAND = 60;
const MOST_NAMED = 5;

/** The other processes in the group of `pid`, and its sockets. Without `/proc` there are none. */
export function holdingsOf(pid: number): string[] {
  return [...new Set([...membersOf(pid), ...socketsOf(pid)])].slice(0, MOST_NAMED);
}

function membersOf(group: number): string[] {
  return entriesOf('/proc').flatMap((pid) => {
    if (!/^\d+$/.test(pid) || Number(pid) === group) return [];
    // The name before these fields may hold spaces and brackets.
    const [state, , ofGroup] = textOf(`/proc/${pid}/stat`).split(') ').at(-1)?.split(' ') ?? [];
    if (Number(ofGroup) !== group || state === 'Z') return [];
    const command = textOf(`/proc/${pid}/cmdline`).replaceAll('\0', ' ').trim();
    return `the child process ${pid} (${shorten(command, LONGEST_COMMAND)})`;
  });
}

function socketsOf(pid: number): string[] {
  const fds = `/proc/${pid}/fd`;
  const targets = new Set(
    entriesOf(fds).map((fd) => orElse(() => readlinkSync(`${fds}/${fd}`), '')),
  );
  const portOf = (address = ''): number => Number.parseInt(address.slice(-4), 16);
  return ['tcp', 'tcp6', 'udp', 'udp6'].flatMap((table) =>
    textOf(`/proc/${pid}/net/${table}`)
      .split('\n')
      .flatMap((row) => {
        const [, local, remote, state, , , , , , inode] = row.trim().split(/\s+/);
        if (!targets.has(`socket:[${inode}]`)) return [];
        if (table.startsWith('udp')) return `a UDP socket on port ${portOf(local)}`;
        if (state === LISTENING) return `a server on port ${portOf(local)}`;
        return `a connection to port ${portOf(remote)}`;
      }),
  );
}

const entriesOf = (folder: string): string[] => orElse(() => readdirSync(folder), []);
const textOf = (file: string): string => orElse(() => readFileSync(file, 'utf8'), '');

/** A process may end at any moment, and take its files along. */
function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}
