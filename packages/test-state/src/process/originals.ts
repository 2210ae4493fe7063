import { PrintStreamer, type RealProcess, realProcess } from '@testwire/formatter/base';

// What this package needs of its surroundings, taken before a test can stub it.
export const process: NodeJS.Process = globalThis.process;
export const getBuiltinModule: RealProcess['getBuiltinModule'] = realProcess.getBuiltinModule;
export const program: RealProcess['program'] = realProcess.program;
export const exit: NodeJS.Process['exit'] = process.exit;
export const listeners: NodeJS.Process['listeners'] = process.listeners;
export const off: NodeJS.Process['off'] = process.off;
export const on: NodeJS.Process['on'] = process.on;
export const uptime: NodeJS.Process['uptime'] = process.uptime;
export const setImmediate: typeof globalThis.setImmediate = globalThis.setImmediate;
export const setTimeout: typeof globalThis.setTimeout = globalThis.setTimeout;

/** As `console.error` would. */
export function printError(error: unknown): void {
  new PrintStreamer().write('err', `${getBuiltinModule('node:util').inspect(error)}\n`);
}
