// What the host needs of its surroundings, taken before a file can stub it.
export const process: NodeJS.Process = globalThis.process;
export const setImmediate: typeof globalThis.setImmediate = globalThis.setImmediate;
export const clearInterval: typeof globalThis.clearInterval = globalThis.clearInterval;
export const reallyExit: (code: number) => never = Reflect.get(process, 'reallyExit');

// Importing a built-in module as ESM loads all its lazy parts, which would slow the start.
export const fs: typeof import('node:fs') = process.getBuiltinModule('node:fs');
export const Module: typeof import('node:module') = process.getBuiltinModule('node:module');
export const fileURLToPath: (url: string) => string =
  process.getBuiltinModule('node:url').fileURLToPath;
