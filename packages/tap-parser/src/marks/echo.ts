/** What node:test, Test::More and kselftest say on a subtest only because a test inside has failed. */
const ECHO = /^\s*(?:\d+ subtests? failed$|Failed test (?:'|at )|exit=\d+$)/;

export function isEcho(message: unknown): boolean {
  return typeof message === 'string' && ECHO.test(message);
}

/** An exception follows the heading of a report at once. */
const LONGEST_HEADING = 3000;
const PERL_PLACE = /^\s*(?:Failed \(TODO\) test\b|at .{1,1000} line \d+\.$)/;
const PERL_EXCEPTION = /^\s*Caught exception in subtest/m;

/**
 * Whether a comment that follows a subtest with a failure inside is its producer's word on that
 * subtest, given the `notes` so far. Any other, such as a Perl `note`, is the program going on.
 */
export function isAboutSubtest(comment: string, notes = ''): boolean {
  if (isEcho(comment) || PERL_PLACE.test(comment)) return true;
  return PERL_EXCEPTION.test(comment) || PERL_EXCEPTION.test(notes.slice(0, LONGEST_HEADING));
}
