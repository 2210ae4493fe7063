// Node loads this ahead of the first file of a process that the harness means to reuse. It shares
// no module with the rest of the package, which would slow that start and show among the files'.
import { hostSwitches } from '../protocol.js';
import { FileLoop } from './file-loop.js';
import { nodeInternals } from './node-internals.js';

// `fork` and workers pass `execArgv` on, and what they start has no orders to read.
const [first, ...others] = hostSwitches(import.meta.filename);
const at = process.execArgv.lastIndexOf(first as string);
if (at >= 0) process.execArgv.splice(at, 1 + others.length);

// Loading this replaces `process.chdir`, which must not pass for the work of a file.
const { isMainThread } = process.getBuiltinModule('node:worker_threads');
const internals = isMainThread ? nodeInternals() : undefined;
// Otherwise the process ends with its first file, and the harness starts another.
if (internals) FileLoop.start(internals);
