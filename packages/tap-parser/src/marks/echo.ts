/** What node:test, Test::More and kselftest say on a subtest only because a test inside has failed. */
const ECHO = /^\s*(?:\d+ subtests? failed$|Failed test (?:'|at )|exit=\d+$)/;

export function isEcho(message: unknown): boolean {
  return typeof message === 'string' && ECHO.test(message);
}
