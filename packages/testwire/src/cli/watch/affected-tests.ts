import { basename } from 'node:path';
import type { Change } from './file-watcher.js';
import type { WatchedTest } from './watched-test.js';

/** These steer how every module is loaded, also if some test reads them as data. */
const CONFIGURATION = /^(?:package|[jt]sconfig.*)\.json$/;

export const isConfiguration = (path: string): boolean => CONFIGURATION.test(basename(path));

/** The tests whose verdict `change` may alter. Where that is not known, it is all of them. */
export function affectedTests(
  { path, kind }: Change,
  tests: readonly WatchedTest[],
): readonly WatchedTest[] {
  const users = tests.filter((test) => test.uses(path));
  const itself = users.find((test) => test.is(path));
  const isNew = kind === 'created';
  // Until a new file has run, nothing tells a test from a helper.
  if (itself && (itself.hasTests || isNew)) {
    const mayHaveMissedIt = (test: WatchedTest): boolean =>
      isNew && test.isFailing && test.isOpaque;
    return tests.filter((test) => test.uses(path) || test.mayBeHelper || mayHaveMissedIt(test));
  }
  if (isConfiguration(path) || users.every((test) => test === itself)) return tests;
  // An `import()` that was rejected leaves no trace, so any failure may be of this module's making.
  const mayHaveBeenRejected = isNew || users.some((test) => test.hasCrashed);
  return tests.filter(
    (test) => test.uses(path) || test.isOpaque || (mayHaveBeenRejected && test.isFailing),
  );
}
