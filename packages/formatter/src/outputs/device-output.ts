import { Descriptor } from '../base/descriptor.js';
import { realProcess, withoutStubs } from '../base/index.js';
import { cannotWrite, type Output } from './output.js';

const fs = realProcess.getBuiltinModule('node:fs');

/** A device, a pipe or an inherited descriptor: it cannot be replaced, so it is written in place. */
export function deviceOutput(name: string, path: string): Output {
  const fd = fs.openSync(path, 'a');
  const descriptor = new Descriptor(fd);
  const close = (): void => withoutStubs(() => fs.closeSync(fd));
  let failure: Error | undefined;
  return {
    // A full device spoils this report, but neither the run nor its other reports.
    write(_destination, text) {
      try {
        if (!failure) descriptor.write(text);
      } catch (error) {
        failure = cannotWrite(name, error);
      }
    },
    commit() {
      close();
      if (failure) throw failure;
    },
    discard: close,
  };
}
