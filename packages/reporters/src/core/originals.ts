import { type RealProcess, realProcess } from '@testwire/formatter/base';

// What this package needs of its surroundings, taken before a test in this process can stub it.
export const cwd: RealProcess['cwd'] = realProcess.cwd;
export const startDirectory: string = cwd();
export const nextTick: RealProcess['nextTick'] = realProcess.nextTick;
export const program: RealProcess['program'] = realProcess.program;
export const chdir: NodeJS.Process['chdir'] = process.chdir;
export const kill: NodeJS.Process['kill'] = process.kill;
export const setImmediate: typeof globalThis.setImmediate = globalThis.setImmediate;
export const now: typeof Date.now = Date.now;
