import { realProcess, withoutStubs } from '@testwire/formatter/base';
import { filesNamed, isForeign, repositoryRoot } from './checkout.js';

const LONGEST_PATH = 1024;

/**
 * The absolute path of the file that a failure in `testFile` calls `path`, if it is on this disk.
 * The tests may have run in another folder, or on another machine.
 */
export function findFile(path: string, testFile: string): string | undefined {
  const { dirname, posix, resolve, win32 } = realProcess.getBuiltinModule('node:path');
  return withoutStubs(() => {
    const near = [resolve(path), resolve(dirname(testFile), path)].find(isFile);
    if (near || path.length > LONGEST_PATH || isForeign(path)) return near;
    const steps = posix.normalize(path.replaceAll('\\', '/')).split('/');
    // On any system, this knows the absolute paths of all.
    return win32.isAbsolute(path) ? inMovedCheckout(steps, testFile) : onlyFileEndingIn(steps);
  });
}

/** The longest end of the path that is here. A bare name proves too little, unless it is the test's. */
function inMovedCheckout(steps: string[], testFile: string): string | undefined {
  const { resolve } = realProcess.getBuiltinModule('node:path');
  const root = repositoryRoot();
  return steps
    .map((_, start) => steps.slice(start + 1).join('/'))
    .flatMap((end) =>
      end === testFile ? resolve(end) : end.includes('/') ? resolve(root, end) : [],
    )
    .find(isFile);
}

/** A tool may start a path at the folder that it ran in, or at a Java package. */
function onlyFileEndingIn(steps: string[]): string | undefined {
  const name = steps.at(-1) ?? '';
  // Without an extension it is more likely the name of a suite, such as `build`.
  if (!name.includes('.')) return undefined;
  const [only, other] = filesNamed(name).filter((file) => file.endsWith(`/${steps.join('/')}`));
  return only && !other && isFile(only) ? only : undefined;
}

/** The path comes from a test's output, and may name a pipe or a device, or be no path at all. */
export function isFile(path: string): boolean {
  try {
    const { statSync } = realProcess.getBuiltinModule('node:fs');
    return withoutStubs(() => statSync(path, { throwIfNoEntry: false }))?.isFile() === true;
  } catch {
    return false;
  }
}
