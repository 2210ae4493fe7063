import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { afterExitListeners } from '@testwire/test-state';
import { HeldReport } from './held-report.js';
import { hasNodeOption } from './node-options.js';
import { NodeRun } from './node-run.js';
import type { NodeTestData, NodeTestEvent } from './node-types.js';

/** A reporter for node:test. It yields the report, which Node writes to the destination. */
export async function* nodeTestReporter(
  source: AsyncIterable<NodeTestEvent>,
): AsyncGenerator<string, void> {
  const report = new HeldReport();
  let run: NodeRun | undefined = new NodeRun(report);
  let hasEnded = false;
  afterExitListeners(({ code }) => {
    if (!hasEnded) run?.endAtExit(code);
    if (!hasEnded || report.waitsForExit) report.writeAtExit();
    return report.isFromCommandLine && run?.hasFailed === true;
  });

  const events = source[Symbol.asyncIterator]();
  for (let next = events.next(); ; ) {
    yield* report.take();
    // In watch mode the events never end, and a run's last ones may follow its `watch:drained`.
    const step = await (run?.isDrained ? Promise.race([next, setImmediate()]) : next);
    if (!step) {
      run?.end(0);
      run = undefined;
    } else if (step.done) break;
    else {
      if (step.value.type === 'test:enqueue') run ??= new NodeRun(report);
      run?.accept(step.value.type, (step.value.data ?? {}) as NodeTestData);
      next = events.next();
    }
  }
  await globalTeardown();
  run?.end();
  hasEnded = true;
  yield* report.take();
}

/** Node runs it after the last event, and shows a failure only in the exit code. */
async function globalTeardown(): Promise<void> {
  if (!hasNodeOption('--test-global-setup') || hasNodeOption('--test-force-exit')) return;
  // Without more work, the event loop would not come to its end a second time.
  await Promise.all([once(process, 'beforeExit'), setImmediate()]);
}
