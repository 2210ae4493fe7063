import { resolve } from 'node:path';
import type { Diagnostics, Trace } from '@testwire/events';
import { failureFrom } from '@testwire/test-state';
import { startDirectory } from './originals.js';
import { withoutRunnerFrames } from './runner-frames.js';

export interface Failure {
  diagnostics: Diagnostics;
  trace: Trace | undefined;
}

/** Soft assertions in a loop may fail thousands of times. Those beyond share one entry. */
const MOST_FURTHER_FAILURES = 20;

/** What the errors of one attempt at a test say. All but the first are listed under `more`. */
export function failureOf([first, ...others]: readonly unknown[]): Failure {
  const failure = singleFailure(first);
  const more = others.map((error) => withPlace(singleFailure(error)));
  if (more.length > MOST_FURTHER_FAILURES) {
    const rest = more.splice(MOST_FURTHER_FAILURES - 1);
    const texts = rest.map(({ message, stack }) => [message, stack].filter(Boolean).join('\n'));
    more.push({ message: [`${rest.length} more failures:`, ...texts].join('\n\n') });
  }
  if (more.length > 0) failure.diagnostics.more = more;
  return failure;
}

/** For a failure that has no result of its own to carry its `trace`. */
function withPlace({ diagnostics, trace }: Failure): Diagnostics {
  return trace ? { ...diagnostics, at: trace } : diagnostics;
}

/** Where an error was thrown, given its frames as `failureFrom` lists them. */
export function placeIn(stack: string | undefined): Trace | undefined {
  const { trace } = failureFrom({ message: '', stack: stack?.replace(/^/gm, '  ') });
  // A trace without a line is only the running program, which here is the runner.
  if (!trace?.line) return undefined;
  // Mocha may have shortened the path, and a test may have changed the directory since.
  return { ...trace, file: resolve(startDirectory, trace.file) };
}

function singleFailure(error: unknown): Failure {
  const diagnostics = failureFrom(error).diagnostics ?? {};
  dropRunnerFrames(diagnostics);
  return { diagnostics, trace: placeIn(diagnostics.stack) };
}

/** Edits an error that `failureFrom` has described, and those inside it. */
function dropRunnerFrames(error: Diagnostics): void {
  const stack = withoutRunnerFrames(error.stack ?? '');
  if (stack) error.stack = stack;
  else delete error.stack;
  for (const [key, value] of Object.entries(error)) {
    // These are the user's own values, not copies.
    if (['actual', 'expected', 'thrown'].includes(key)) continue;
    for (const inner of key === 'errors' ? [value].flat() : [value]) {
      if (typeof Object(inner).stack === 'string') dropRunnerFrames(inner as Diagnostics);
    }
  }
}
