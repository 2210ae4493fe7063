export type { Handler } from '@testwire/event-handler';
export type { Streamer } from '../base/index.js';
export { JsonSpool } from './json-spool.js';
export { type Outputs, type OutputsOptions, openOutputs } from './open-outputs.js';
export { Spool, type SpoolOptions } from './spool.js';
