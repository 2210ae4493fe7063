import { failureOf } from '../core/failure.js';

/**
 * Splits the errors of a test among its `count` failed attempts. Vitest keeps them in one list, and
 * an attempt has several if it uses `expect.soft` or a hook fails too.
 */
export function splitIntoAttempts(errors: readonly unknown[], count: number): unknown[][] {
  // Code that fails at the same place again has been run again.
  const attempts: unknown[][] = [];
  for (const error of errors) {
    const current = attempts.at(-1);
    if (!current || current.some((it) => framesOf(it) === framesOf(error))) attempts.push([error]);
    else current.push(error);
  }
  if (attempts.length === count) return attempts;

  const startOf = (attempt: number): number => Math.floor((attempt * errors.length) / count);
  return Array.from({ length: count }, (_, at) =>
    errors.slice(startOf(at), startOf(at + 1)),
  ).filter((attempt) => attempt.length > 0);
}

function framesOf(error: unknown): string | undefined {
  return failureOf([error]).diagnostics.stack;
}
