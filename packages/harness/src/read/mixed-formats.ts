import { isTapLine } from '@testwire/tap-parser';

/** It is TAP, but any log may have it, as that of `go test` does. */
const PLAIN_OK = /^\s*ok(?!\s+\d+\b)/;

/** Whether `line` is TAP that a log would not have by chance. */
export function isSurelyTap(line: string): boolean {
  return isTapLine(line) && !PLAIN_OK.test(line);
}

/** What to say of results in `format` that the parser of another takes for plain output. */
export function unreadResults(format: string): string {
  return `${format} starts here and is not read, as the stream is in another format; save each in a file of its own`;
}
