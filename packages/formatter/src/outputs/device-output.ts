import { Descriptor } from '../base/descriptor.js';
import { realProcess } from '../base/real-process.js';
import { withoutStubs } from '../base/without-stubs.js';
import type { Output } from './output.js';

const fs = realProcess.getBuiltinModule('node:fs');

/** A device, a pipe or an inherited descriptor: it cannot be replaced, so it is written in place. */
export function deviceOutput(path: string): Output {
  const fd = fs.openSync(path, 'a');
  const descriptor = new Descriptor(fd);
  const close = (): void => withoutStubs(() => fs.closeSync(fd));
  return { write: (_destination, text) => descriptor.write(text), commit: close, discard: close };
}
