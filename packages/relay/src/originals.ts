import { type RealProcess, realProcess } from '@testwire/formatter/base';

// What this package needs of its surroundings, taken before a test can stub it.
export const nextTick: RealProcess['nextTick'] = realProcess.nextTick;
export const program: RealProcess['program'] = realProcess.program;
export const clearInterval: typeof globalThis.clearInterval = globalThis.clearInterval;
export const setInterval: typeof globalThis.setInterval = globalThis.setInterval;
export const exit: NodeJS.Process['exit'] = process.exit;
const { uptime } = process;

/** In milliseconds. */
export const now = (): number => uptime() * 1000;
