import { PrintStreamer } from '@testwire/formatter/base';
import { afterExitListeners } from '@testwire/test-state';

/**
 * The last resort, for a failure that the host may never take. If `unreported` still returns it
 * when the process exits, it is printed and the exit code becomes 1.
 */
export function failProcess(unreported: () => Error | false): void {
  afterExitListeners(() => {
    const error = unreported();
    if (error) new PrintStreamer().write('err', `Outside any test: ${error.stack}\n`);
    return Boolean(error);
  });
}
