import { formatTrace, type SubtestStartEvent, type TestEvent } from '@testwire/events';
import { PrintStreamer } from '@testwire/formatter/base';
import type { Handler, Scope } from '@testwire/test-state';
import { isWorker } from './is-worker.js';
import { env, process } from './originals.js';

const IGNORE: Handler = { acceptEvent: () => {} };

/**
 * In a worker or a forked child, says at the first failure that the parent will not count it. It
 * cannot wait for the end, since a parent often kills what has answered.
 */
export function warnIfUnjoined(run: Scope): void {
  const place = placeOfProgram();
  if (!place) return;
  let hasWarned = false;
  const handler: Handler = {
    subtestHandler: ({ todo }: SubtestStartEvent) => (todo === undefined ? handler : IGNORE),
    acceptEvent({ causesFail, summary, trace }: TestEvent) {
      if (
        !causesFail ||
        hasWarned ||
        Reflect.get(globalThis, Symbol.for('testwire.relay-joined.v1'))
      )
        return;
      hasWarned = true;
      const failure = `${JSON.stringify(summary)} failed${trace ? ` at ${formatTrace(trace)}` : ''}`;
      // A worker's `process.stderr` goes through its parent, which may never get to it.
      new PrintStreamer().write(
        'err',
        `testwire: warning: ${failure}, in ${place} whose results its parent does not count.\n` +
          'To count them, use startWorker or startChild, and joinParent, from @testwire/relay.\n',
      );
    },
  };
  run.ec.addLateHandlers(handler);
}

function placeOfProgram(): string | undefined {
  if (isWorker()) return 'a worker';
  // `node --watch` also keeps a channel to the program.
  return process.send && !env.WATCH_REPORT_DEPENDENCIES ? 'a forked child' : undefined;
}
