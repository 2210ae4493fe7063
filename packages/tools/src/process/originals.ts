import { type RealProcess, realProcess } from '@testwire/formatter/base';

// What this package needs of its surroundings, taken before a test can stub it.
export const process: NodeJS.Process = globalThis.process;
export const env: RealProcess['env'] = realProcess.env;
export const getBuiltinModule: RealProcess['getBuiltinModule'] = realProcess.getBuiltinModule;
export const exit: NodeJS.Process['exit'] = process.exit;
export const on: NodeJS.Process['on'] = process.on;
export const pid: NodeJS.Process['pid'] = process.pid;
export const uptime: NodeJS.Process['uptime'] = process.uptime;
export const optionCount: number = process.execArgv.length;
