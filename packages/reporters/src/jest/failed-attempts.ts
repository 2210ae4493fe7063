import type { JestTestResult } from './jest-types.js';

/**
 * The failed attempts at the tests of files that still run. Jest tells of each when it ends, and
 * the result of the file has only the last.
 */
export class FailedAttempts {
  /** Jest does not tell the project of an attempt, so a file's projects share one list. */
  readonly #attempts = new Map<string, JestTestResult[]>();

  add(path: string, attempt: JestTestResult): void {
    if (attempt.status !== 'failed') return;
    const key = keyOf(path, attempt, attempt.invocations ?? 1);
    this.#attempts.set(key, [...(this.#attempts.get(key) ?? []), attempt]);
  }

  /** Hands over those that came before `last`. */
  takeBefore(path: string, last: JestTestResult): JestTestResult[] {
    const count = last.invocations ?? 1;
    if (last.status === 'failed') this.#take(keyOf(path, last, count));
    return Array.from({ length: count - 1 }, (_, at) => keyOf(path, last, at + 1)).flatMap(
      (key) => this.#take(key) ?? [],
    );
  }

  #take(key: string): JestTestResult | undefined {
    const attempts = this.#attempts.get(key);
    if (attempts?.length === 1) this.#attempts.delete(key);
    return attempts?.shift();
  }
}

function keyOf(path: string, { ancestorTitles, title }: JestTestResult, number: number): string {
  return JSON.stringify([path, ancestorTitles, title, number]);
}
