import { createDeclarer } from './declare/create-declarer.js';
import type { Declarer } from './declare/declarer.js';

/**
 * Declares a test inside the current one. Tests run in order, unless `concurrent`, once the code
 * that declares them returns or awaits. The promise resolves when the test is over, whatever its
 * result; a parent waits for it in any case. A skip or a todo needs no function.
 */
export const test: Declarer = createDeclarer('test');

/** Another name for `test`. */
export const it: Declarer = test;

/**
 * Declares a group of tests, to which it passes on its options. Its body runs before any test of
 * its level, also if the group is skipped, so set-up belongs in `beforeAll`.
 */
export const describe: Declarer<string | { readonly name: string; readonly prototype: unknown }> =
  createDeclarer('describe');
