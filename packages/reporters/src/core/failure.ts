import { resolve } from 'node:path';
import { type Diagnostics, formatTrace, type Problem, type Trace } from '@testwire/events';
import { failureFrom } from '@testwire/test-state';

export interface Failure {
  diagnostics: Diagnostics;
  trace: Trace | undefined;
}

/** The frames by which a runner reached the test. They are the same for every failure. */
const RUNNER_FRAME =
  /node_modules[\\/](?:jest-circus|jest-runner|@vitest[\\/]runner|tinypool|mocha)[\\/]|^at new Promise \(<anonymous>\)$/;

/** What the errors of one test say. The first gives the comparison and the place. */
export function failureOf(errors: readonly unknown[]): Failure {
  const [first, ...others] = errors.map((error) => failureFrom(error));
  const { stack, ...diagnostics }: Diagnostics = { ...first?.diagnostics };
  const frames = stack?.split('\n').filter((frame) => !RUNNER_FRAME.test(frame));
  if (frames?.length) diagnostics.stack = frames.join('\n');
  if (others.length > 0) {
    diagnostics.message = [first, ...others].map((it) => it?.diagnostics?.message).join('\n\n');
  }
  // A trace without a line is only the running program, which here is the runner.
  if (!first?.trace?.line) return { diagnostics, trace: undefined };
  // Mocha shortens the paths in a stack.
  return { diagnostics, trace: { ...first.trace, file: resolve(first.trace.file) } };
}

/** An error that belongs to no test, as a problem: `context`, the message and the place. */
export function problemOf(context: string, error: unknown): Problem {
  const { diagnostics, trace } = failureOf([error]);
  const place = trace ? ` (at ${formatTrace(trace)})` : '';
  return { kind: 'error', message: `${context}: ${diagnostics.message}${place}` };
}
