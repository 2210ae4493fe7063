import { shared } from '@testwire/events';
import { realProcess } from './real-process.js';

const { process } = globalThis;

type Member = [owner: object, name: string, value: unknown];

/** What we call, what those functions call in turn, and what `require` calls. */
const FS_FUNCTIONS =
  'access appendFile close exists fchmod fstat lstat mkdir open read readFile readlink realpath rename rm stat unlink write writeFile';

const realMembers = shared('real-members.v1', () => {
  // Importing a built-in module as ESM loads all its lazy parts, which slows every test's start.
  const fs = realProcess.getBuiltinModule('node:fs');
  const members: Member[] = [[globalThis, 'Date', Date]];
  for (const name of FS_FUNCTIONS.split(' '))
    members.push([fs, `${name}Sync`, Reflect.get(fs, `${name}Sync`)]);
  for (const name of ['cwd', 'env', 'getBuiltinModule', 'nextTick'] as const)
    members.push([process, name, realProcess[name]]);
  return members;
});

/**
 * Calls `fn` with a test's stubs of `process` and of the synchronous `fs` functions set aside, and
 * with mock-fs off. Use it to read or write a file, or to load a module, while tests may be running.
 */
export function withoutStubs<T>(fn: () => T): T {
  const stubs: Member[] = [];
  // This runs for each member at each write, and an array pattern would make an iterator.
  const replace = ({ 0: owner, 1: name, 2: real }: Member): void => {
    const stub = Reflect.get(owner, name);
    if (stub !== real && Reflect.set(owner, name, real)) stubs.push([owner, name, stub]);
  };
  // mock-fs works beneath the functions of `fs`, but shows itself by replacing `cwd`.
  if (process.cwd !== realProcess.cwd) replace([fsBinding(), '_mockedBinding', undefined]);
  realMembers.forEach(replace);
  try {
    return fn();
  } finally {
    for (const [owner, name, stub] of stubs) Reflect.set(owner, name, stub);
  }
}

function fsBinding(): object {
  try {
    return (process as unknown as { binding(name: string): object }).binding('fs') ?? {};
  } catch {
    // Where it is forbidden, mock-fs cannot have it either.
    return {};
  }
}
