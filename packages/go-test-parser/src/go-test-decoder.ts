import type { Decoder } from '@testwire/harness-fact';
import { holdsEvent } from './go-event.js';
import { GoTestParser } from './go-test-parser.js';
import { unbuiltPackageIn } from './report/framing.js';

/** Takes a stream with an event of `go test -json`, or with Go's line for a failed build. */
export const goTestDecoder: Decoder = {
  recognizes: (start) =>
    start.split(/\r?\n/).some((line) => holdsEvent(line) || unbuiltPackageIn(line)) || undefined,
  createParser: (options) => new GoTestParser(options),
};
